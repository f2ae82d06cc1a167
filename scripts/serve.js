import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

/** @typedef {import('node:http').RequestListener} RequestListener */
/** @typedef {{ origin: string, close(): Promise<void> }} LocalServer */

/** @type {Record<string, string>} */
const TYPES = {
	'.html': 'text/html; charset=utf-8',
	'.js': 'text/javascript',
	'.css': 'text/css',
	'.json': 'application/json',
	'.svg': 'image/svg+xml'
};

/**
 * Answers requests on a free loopback port, so that runs never collide.
 * @param {RequestListener} listener
 * @returns {Promise<LocalServer>}
 */
export async function serve(listener) {
	const server = createServer(listener).listen(0, '127.0.0.1');
	await once(server, 'listening');
	const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
	return {
		origin: `http://127.0.0.1:${port}`,
		async close() {
			server.close();
			server.closeAllConnections();
			await once(server, 'close');
		}
	};
}

/**
 * Makes a listener that serves the files of a folder.
 * @param {string} folder
 * @returns {RequestListener}
 */
export function filesOf(folder) {
	return async (request, response) => {
		const { pathname } = new URL(request.url ?? '/', 'http://localhost');
		const file = join(folder, pathname.endsWith('/') ? `${pathname}index.html` : pathname);
		const content = await readFile(file).catch(() => undefined);
		// Chromium asks for an icon unprompted, and logs a 404 as an error.
		if (!content) response.writeHead(pathname === '/favicon.ico' ? 204 : 404);
		else response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain' });
		response.end(content);
	};
}
