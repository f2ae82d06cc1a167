/**
 * Sizes in gzipped kB. `target` is the goal. `ceiling` is just above the current size, so that any
 * growth fails.
 */
const BUDGETS = {
	'a page with Calendar': { target: 55, ceiling: 112.5 },
	'day-calendar.js': { target: 85, ceiling: 85 },
	'day-calendar.js with api': { target: 85, ceiling: 88 },
	'widget.js': { target: 195, ceiling: 195 },
	'DatePicker without Svelte': { target: 18, ceiling: 31 }
};

export function printSize(bytes, name) {
	console.log(`${(bytes / 1000).toFixed(1).padStart(6)} kB  ${name}`);
}

/** Prints a size against its budget, and fails the run if it is over the ceiling. */
export function holdBudget(name, bytes) {
	const { target, ceiling } = BUDGETS[name];
	const against = (limit) => `${bytes > limit * 1000 ? 'OVER' : 'within'} ${limit} kB`;
	printSize(bytes, `${name}: target ${against(target)}, ceiling ${against(ceiling)}\n`);
	if (bytes > ceiling * 1000) process.exitCode = 1;
}
