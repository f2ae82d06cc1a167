import { execFile } from 'node:child_process';
import { cp, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cachedBuild } from './build-cache.js';

const CHECKOUT = new URL('..', import.meta.url);
const FILE = /^(widget|day-calendar)[\w-]*\.js$/;

/**
 * Returns a folder with the widget's files, built again only after a change. The build has a
 * process of its own, so that it is a production build whatever the caller is.
 * @returns {Promise<string>}
 */
export function widgetFolder() {
	return cachedBuild('widget', [], async (folder) => {
		await promisify(execFile)(process.execPath, ['scripts/build-widget.js'], { cwd: CHECKOUT });
		await cp(new URL('widget', CHECKOUT), folder, { recursive: true });
	});
}

/**
 * Returns the code of one of the widget's files.
 * @param {string} name
 * @returns {Promise<string>}
 */
export async function builtWidget(name = 'widget.js') {
	return readFile(join(await widgetFolder(), name), 'utf8');
}

/**
 * Serves a fresh build of the widget's files, in development and in the built demo.
 * @returns {import('vite').Plugin}
 */
export function demoWidget() {
	return {
		name: 'demo-widget',
		configureServer({ middlewares }) {
			middlewares.use(({ url = '' }, response, next) => {
				const name = url.slice(1).split('?')[0];
				if (!FILE.test(name)) return next();
				builtWidget(name).then(
					(text) => response.setHeader('Content-Type', 'text/javascript').end(text),
					next
				);
			});
		},
		async generateBundle() {
			if (this.environment.config.build.ssr) return;
			const folder = await widgetFolder();
			for (const fileName of await readdir(folder)) {
				if (FILE.test(fileName))
					this.emitFile({
						type: 'asset',
						fileName,
						source: await readFile(join(folder, fileName))
					});
			}
		}
	};
}
