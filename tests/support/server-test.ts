import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { filesOf, serve } from '../../scripts/serve.js';
import { builtPage } from './built-page.js';
import type { Scene } from './server/scene.js';
import { test as base } from './test.js';

interface Rendered {
	bodies: string[];
	timers: number;
	loads: number;
	subscriptions: number;
}

interface Server {
	/** Renders scenes one after the other in a single process, whose zone is UTC. */
	render(scenes: Scene[]): Promise<Rendered>;
	/** Opens a rendered body, which stays as it is until `hydration.wake` is called in the page. */
	open(page: Page, body: string): Promise<void>;
}

/** `test` with the library built for a server and for hydration, both in Svelte's dev mode. */
export const test = base.extend<object, { server: Server }>({
	server: [
		async ({}, use) => {
			const source = new URL('server', import.meta.url);
			const client = await builtPage(source, { dev: true });
			const built = await builtPage(source, { dev: true, ssr: 'server.ts' });
			const shell = readFileSync(join(client, 'index.html'), 'utf8');
			const files = filesOf(client);
			let html = '';
			const site = await serve((request, response) =>
				request.url === '/'
					? response.writeHead(200, { 'content-type': 'text/html' }).end(html)
					: files(request, response)
			);
			await use({
				async render(scenes) {
					const { stdout, stderr } = await promisify(execFile)(
						process.execPath,
						[join(built, 'server.mjs'), JSON.stringify(scenes)],
						{ env: { TZ: 'UTC' }, maxBuffer: 2 ** 26 }
					);
					if (stderr) throw new Error(`The server warned: ${stderr}`);
					return JSON.parse(stdout);
				},
				async open(page, body) {
					html = shell.replace('<body>', () => `<body><main>${body}</main>`);
					await page.goto(site.origin);
				}
			});
			await site.close();
		},
		{ scope: 'worker', timeout: 300_000 }
	]
});
