import { buildPage } from '../scripts/build-page.js';
import { launchChromium } from '../scripts/chromium.js';
import { filesOf, serve } from '../scripts/serve.js';

/**
 * Builds a folder's page for production, and serves it to a Chromium for as long as `use` runs.
 * @param {URL} source
 * @param {(browser: import('@playwright/test').Browser, origin: string) => Promise<void>} use
 */
export async function withPage(source, use) {
	const { folder, remove } = await buildPage(source);
	const server = await serve(filesOf(folder));
	let browser;
	try {
		browser = await launchChromium();
		await use(browser, server.origin);
	} finally {
		await browser?.close();
		await server.close();
		remove();
	}
}
