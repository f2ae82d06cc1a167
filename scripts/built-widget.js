import { execFile } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { promisify } from 'node:util';

const CHECKOUT = new URL('..', import.meta.url);
const FILE = /^widget(-[a-z]+)?\.js$/;

/**
 * Builds the widget and gives its code. It takes a process of its own, to be a production build
 * whatever the caller is.
 * @returns {Promise<string>}
 */
export async function builtWidget() {
	await promisify(execFile)(process.execPath, ['scripts/build-widget.js'], { cwd: CHECKOUT });
	return builtFile('widget.js');
}

/**
 * The code of one of the files from the last build of the widget.
 * @param {string} name
 * @returns {Promise<string>}
 */
export function builtFile(name) {
	return readFile(new URL(`widget/${name}`, CHECKOUT), 'utf8');
}

/**
 * Serves a fresh build of the widget's files, in development and in the built demo.
 * @returns {import('vite').Plugin}
 */
export function demoWidget() {
	return {
		name: 'demo-widget',
		configureServer({ middlewares, watcher }) {
			/** @type {Promise<string> | undefined} */
			let code;
			watcher.on('change', (file) => /src[\\/]lib/.test(file) && (code = undefined));
			middlewares.use(({ url = '' }, response, next) => {
				const name = url.slice(1).split('?')[0];
				if (!FILE.test(name)) return next();
				(code ??= builtWidget())
					.then(() => builtFile(name))
					.then((text) => response.setHeader('Content-Type', 'text/javascript').end(text), next);
			});
		},
		async generateBundle() {
			if (this.environment.config.build.ssr) return;
			await builtWidget();
			for (const fileName of await readdir(new URL('widget', CHECKOUT))) {
				if (FILE.test(fileName))
					this.emitFile({ type: 'asset', fileName, source: await builtFile(fileName) });
			}
		}
	};
}
