import { gzipSync } from 'node:zlib';
import { printSize } from './budget.js';

const QUIET_MS = 2000;

/**
 * Prints and adds up the gzipped size of all that a browser fetches before a page's first event
 * shows. A chunk that is loaded at once is therefore not taken for a lazy one.
 * @param {import('@playwright/test').Browser} browser
 * @param {string} url
 */
export async function weighFirstLoad(browser, url) {
	const page = await browser.newPage();
	// The page's own clock decides, as on a busy machine prefetching begins before this script looks.
	await page.addInitScript(() => {
		const look = () => {
			const root = document.querySelector('day-calendar')?.shadowRoot ?? document;
			if (root.querySelector('[data-part="event"]')) globalThis.shownAt = performance.now();
			else setTimeout(look);
		};
		look();
	});
	const responses = [];
	page.on('response', (response) => response.status() === 200 && responses.push(response));
	await page.goto(url);
	await page.waitForFunction(() => globalThis.shownAt);
	const fetched = await page.evaluate(() =>
		performance
			.getEntries()
			.filter(({ responseEnd }) => responseEnd <= globalThis.shownAt)
			.map(({ name }) => name)
	);

	return weighAndClose(
		page,
		responses.filter((one) => fetched.includes(one.url()))
	);
}

/**
 * The same for all that the page fetches by itself, which includes editing and the other views.
 * @param {import('@playwright/test').Browser} browser
 * @param {string} url
 */
export async function weighIdlePage(browser, url) {
	const page = await browser.newPage();
	const responses = [];
	page.on('response', (response) => response.status() === 200 && responses.push(response));
	await page.goto(url);
	await page.locator('[data-part="event"]').first().waitFor();
	for (let count = 0; count < responses.length; await page.waitForTimeout(QUIET_MS))
		count = responses.length;
	return weighAndClose(page, responses);
}

async function weighAndClose(page, responses) {
	let total = 0;
	for (const response of responses) {
		const bytes = gzipSync(await response.body()).length;
		printSize(bytes, new URL(response.url()).pathname);
		total += bytes;
	}
	await page.close();
	return total;
}
