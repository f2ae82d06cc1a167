import { CONTENDERS } from './contenders.js';
import { LIMIT_MS, STEPS, measure } from './measure.js';
import { median, printRow } from './table.js';

/** How many times faster Daytide must be to mount, to page and to move an event. */
const TARGETS = [1.5, 2, 2];

/** Prints each calendar's medians in a scene, and how many times faster Daytide is than the better peer. */
export async function printRace(browser, origin, scene, { runs, contender: only }) {
	const { name, stage } = await import(`./scenes/${scene}`);
	const { view } = stage();
	const entrants = Object.entries(CONTENDERS)
		.filter(([contender, modules]) => modules[view] && (only ?? contender) === contender)
		.map(([contender, modules]) => ({ contender, module: modules[view], samples: [] }));

	// The runs are interleaved, so that a slow period on the machine affects all calendars equally.
	for (let run = 0; run < runs; run++) {
		for (const { module, samples } of entrants) {
			const gaveUp = samples.some((times) => Object.values(times).includes(Infinity));
			if (!gaveUp) samples.push(await measure(browser, origin, scene, module));
		}
	}

	const rows = entrants.map(({ contender, samples }) => {
		const medians = STEPS.map((step) => median(samples.map((times) => times[step] ?? Infinity)));
		const cells = medians.map((ms, index) => {
			if (ms < Infinity) return ms.toFixed(1);
			return medians[index - 1] === Infinity ? '' : `> ${LIMIT_MS / 1000} s`;
		});
		printRow(name, contender, cells);
		return medians;
	});
	if (rows.length < 2) return;
	const [own, ...peers] = rows;
	const ratios = own.map((ms, step) => Math.min(...peers.map((peer) => peer[step])) / ms);
	printRow(
		'',
		'times faster',
		ratios.map((ratio, step) => `${ratio < TARGETS[step] ? 'MISS ' : ''}${ratio.toFixed(1)}`)
	);
}
