import { printRow } from './table.js';
import { withPage } from './with-page.js';

const [EARLY, LATE] = [50, 500];
const TARGET = 20;

/** Prints the megabytes that scripts and the DOM hold after paging a little, and after paging on. */
export function printHeap() {
	console.log(`\nHeap megabytes after paging (target: under ${TARGET}% growth)\n`);
	printRow('adapter', '', [`${EARLY}`, `${LATE}`, 'growth']);
	return withPage(new URL('heap', import.meta.url), async (browser, origin) => {
		for (const source of ['fetched', 'memory']) {
			const viewport = { width: 1400, height: 900 };
			const page = await browser.newPage({ viewport, locale: 'en-US', timezoneId: 'UTC' });
			await page.goto(origin);
			const session = await page.context().newCDPSession(page);
			const turn = await page.evaluateHandle((args) => window.prepare(...args), [source, LATE]);
			const after = async (pages) => {
				await turn.evaluate((turn, pages) => turn(pages), pages);
				await session.send('HeapProfiler.collectGarbage');
				const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
				return (usedSize + embedderHeapUsedSize) / 1e6;
			};
			const [early, late] = [await after(EARLY), await after(LATE - EARLY)];
			const growth = `${((late / early - 1) * 100).toFixed(0)}%`;
			printRow(source, '', [early.toFixed(1), late.toFixed(1), growth]);
			await page.close();
		}
	});
}
