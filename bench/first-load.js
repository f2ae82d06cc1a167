import { gzipSync } from 'node:zlib';
import { printSize } from './budget.js';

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

	let total = 0;
	for (const response of responses.filter((one) => fetched.includes(one.url()))) {
		const bytes = gzipSync(await response.body()).length;
		printSize(bytes, new URL(response.url()).pathname);
		total += bytes;
	}
	await page.close();
	return total;
}
