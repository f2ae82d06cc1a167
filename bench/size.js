import { gzipSync } from 'node:zlib';
import { builtWidget } from '../scripts/built-widget.js';
import { withPage } from './with-page.js';

const LIMIT = 55_000;
const WIDGET_LIMIT = 85_000;

const print = (bytes, name) => console.log(`${(bytes / 1000).toFixed(1).padStart(6)} kB  ${name}`);

// Counts what a browser really fetches, so that a chunk loaded at once is not taken for lazy.
await withPage(new URL('size', import.meta.url), async (browser, origin) => {
	const page = await browser.newPage();
	const responses = [];
	page.on('response', (response) => response.status() === 200 && responses.push(response));
	await page.goto(origin);
	await page.locator('[data-part="event"]').first().waitFor();

	let total = 0;
	for (const response of [...responses]) {
		const bytes = gzipSync(await response.body()).length;
		print(bytes, new URL(response.url()).pathname);
		total += bytes;
	}
	print(total, `gzipped in all, of ${LIMIT / 1000} kB allowed`);
	if (total > LIMIT) process.exitCode = 1;
});

const widget = gzipSync(await builtWidget()).length;
print(widget, `widget/widget.js gzipped, of ${WIDGET_LIMIT / 1000} kB allowed`);
if (widget > WIDGET_LIMIT) process.exitCode = 1;
