/** The pixels that a column or row takes along its axis. */
export interface Band {
	from: number;
	to: number;
}

/** Sets items end to end, each as long as `sizeOf` says. */
export function endToEnd<I>(items: readonly I[], sizeOf: (item: I) => number): (I & Band)[] {
	let to = 0;
	return items.map((item) => ({ ...item, from: to, to: (to += sizeOf(item)) }));
}

/** Of bands in order, the one at an offset, or else the nearest. */
export function bandAt<B extends Band>(bands: readonly B[], offset: number): B | undefined {
	const index = bands.findIndex(({ to }) => to > offset);
	if (index < 0) return bands.at(-1);
	const before = bands[index - 1];
	return before && offset - before.to < bands[index].from - offset ? before : bands[index];
}
