import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { serve } from './serve.js';

const CHECKOUT = new URL('..', import.meta.url);

/**
 * Builds the demo for production, and serves it on a free port.
 * @returns {Promise<import('./serve.js').LocalServer>}
 */
export async function serveDemo() {
	const build = ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'error'];
	const env = { ...process.env, NODE_ENV: 'production' };
	await promisify(execFile)(process.execPath, build, { cwd: CHECKOUT, env });
	const { handler } = await import(new URL('build/handler.js', CHECKOUT).href);
	return serve((request, response) =>
		handler(request, response, () => response.writeHead(404).end())
	);
}
