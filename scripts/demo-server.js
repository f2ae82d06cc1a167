import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { cachedBuild } from './build-cache.js';

const CHECKOUT = new URL('..', import.meta.url);
const INPUTS = ['src', 'static', 'docs', 'README.md', 'svelte.config.js', 'vite.config.ts'];

/**
 * @typedef {import('./serve.js').LocalServer & { build: string, restart(signal: NodeJS.Signals): Promise<void> }} DemoServer
 */

/**
 * Serves a production build of the demo on a free port from a process of its own.
 * Its data is in a temporary folder, or at `TEST_DATABASE_URL`, and never at `DATABASE_URL`.
 * @returns {Promise<DemoServer>}
 */
export async function serveDemo() {
	const build = await cachedBuild('demo', INPUTS, buildDemo);
	const folder = mkdtempSync(join(tmpdir(), 'daytide-demo-'));
	let server = await start(build, folder, '0');
	const { origin } = server;
	return {
		origin,
		build,
		async restart(signal) {
			await server.stop(signal);
			server = await start(build, folder, new URL(origin).port);
		},
		async close() {
			await server.stop('SIGKILL');
			rmSync(folder, { recursive: true, force: true });
		}
	};
}

/** @param {string} folder */
async function buildDemo(folder) {
	const args = ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'error'];
	const env = { ...process.env, NODE_ENV: 'production' };
	await promisify(execFile)(process.execPath, args, { cwd: CHECKOUT, env });
	cpSync(new URL('build', CHECKOUT), folder, { recursive: true });
	writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
}

/**
 * @param {string} build
 * @param {string} folder
 * @param {string} port
 */
async function start(build, folder, port) {
	const child = spawn(process.execPath, [build], {
		cwd: CHECKOUT,
		stdio: ['ignore', 'pipe', 'inherit'],
		env: {
			...process.env,
			HOST: '127.0.0.1',
			PORT: port,
			SHUTDOWN_TIMEOUT: '1',
			DAYTIDE_DATA_DIR: folder,
			DATABASE_URL: process.env.TEST_DATABASE_URL ?? ''
		}
	});
	const ended = once(child, 'exit');
	const abandon = () => child.kill('SIGKILL');
	process.once('exit', abandon);
	void ended.then(() => process.off('exit', abandon));

	const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), ended]);
	const origin = /http:\S+/.exec(String(line))?.[0];
	if (!origin) throw new Error(`The built demo did not start: ${line}`);
	// Only a request with a cookie opens the database, and the first to do so waits while it is made.
	const feed = `${origin}/api/events.ics`;
	const cookie = (await fetch(feed, { method: 'HEAD' })).headers.getSetCookie()[0].split(';')[0];
	const { ok } = await fetch(feed, { method: 'HEAD', headers: { cookie } });
	if (!ok) throw new Error('The built demo could not open its database; the cause is above.');
	return {
		origin,
		/** @param {NodeJS.Signals} signal */
		async stop(signal) {
			child.kill(signal);
			await ended;
		}
	};
}

/**
 * Keeps a page from opening its stream of live updates, with which the network would never be idle.
 * @param {import('@playwright/test').Page} page
 */
export async function withoutLiveUpdates(page) {
	await page.addInitScript(() => {
		const { fetch } = window;
		window.fetch = (url, init) =>
			String(url).includes('events.live') ? new Promise(() => {}) : fetch(url, init);
	});
}
