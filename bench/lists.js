import { measure } from './measure.js';
import { median, printRow } from './table.js';

/** The views whose cost must not follow the number of events. */
export const LIST_SCENES = ['agenda', 'table'];

const TARGET = 2;

/** Prints the medians of a list of 2,000 events and of 20,000, and how many times more the second costs. */
export async function printGrowth(browser, origin, view, runs) {
	const files = [`${view}-2000.js`, `${view}-20000.js`];
	const samples = files.map(() => []);
	for (let run = 0; run < runs; run++) {
		for (const [index, file] of files.entries())
			samples[index].push((await measure(browser, origin, file, 'daytide', ['mount'])).mount);
	}
	const [small, large] = samples.map(median);
	const ratio = large / small;
	const verdict = `${ratio > TARGET ? 'MISS ' : ''}${ratio.toFixed(1)}`;
	printRow(view, 'daytide', [small.toFixed(1), large.toFixed(1), verdict]);
}
