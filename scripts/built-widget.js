import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';

const CHECKOUT = new URL('..', import.meta.url);

/**
 * Builds the widget and gives its code. It takes a process of its own, to be a production build
 * whatever the caller is.
 * @returns {Promise<string>}
 */
export async function builtWidget() {
	await promisify(execFile)(process.execPath, ['scripts/build-widget.js'], { cwd: CHECKOUT });
	return readFile(new URL('widget/widget.js', CHECKOUT), 'utf8');
}

/**
 * The code of the parser's file, from the last build of the widget.
 * @returns {Promise<string>}
 */
export function builtParser() {
	return readFile(new URL('widget/widget-ical.js', CHECKOUT), 'utf8');
}

/**
 * Serves a fresh build of the widget's two files, in development and in the built demo.
 * @returns {import('vite').Plugin}
 */
export function demoWidget() {
	return {
		name: 'demo-widget',
		configureServer({ middlewares, watcher }) {
			/** @type {Promise<string> | undefined} */
			let code;
			watcher.on('change', (file) => /src[\\/]lib/.test(file) && (code = undefined));
			for (const [path, read] of [
				['/widget.js', undefined],
				['/widget-ical.js', builtParser]
			]) {
				middlewares.use(path, (_, response, next) => {
					(code ??= builtWidget())
						.then(read)
						.then((text) => response.setHeader('Content-Type', 'text/javascript').end(text), next);
				});
			}
		},
		async generateBundle() {
			if (this.environment.config.build.ssr) return;
			this.emitFile({ type: 'asset', fileName: 'widget.js', source: await builtWidget() });
			this.emitFile({ type: 'asset', fileName: 'widget-ical.js', source: await builtParser() });
		}
	};
}
