import { gzipSync } from 'node:zlib';
import { builtWidget } from '../scripts/built-widget.js';
import { holdBudget, printSize } from './budget.js';
import { withPage } from './with-page.js';

// Counts what a browser really fetches, so that a chunk that loads immediately is included.
await withPage(new URL('size', import.meta.url), async (browser, origin) => {
	const page = await browser.newPage();
	const responses = [];
	page.on('response', (response) => response.status() === 200 && responses.push(response));
	await page.goto(origin);
	await page.locator('[data-part="event"]').first().waitFor();

	let total = 0;
	for (const response of [...responses]) {
		const bytes = gzipSync(await response.body()).length;
		printSize(bytes, new URL(response.url()).pathname);
		total += bytes;
	}
	holdBudget('a page with Calendar', total);
});

holdBudget('widget.js', gzipSync(await builtWidget()).length);
