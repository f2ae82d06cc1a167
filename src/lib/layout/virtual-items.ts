/** The pixel range of a row or column in a virtualized list. */
export interface VirtualItem {
	from: number;
	to: number;
}

/** Gives items consecutive pixel ranges of the sizes that `sizeOf` returns. */
export function stackItems<I>(
	items: readonly I[],
	sizeOf: (item: I) => number
): (I & VirtualItem)[] {
	let to = 0;
	return items.map((item) => ({ ...item, from: to, to: (to += sizeOf(item)) }));
}

/** Returns the item at an offset, or else the nearest one; the items must be in order. */
export function itemAt<I extends VirtualItem>(items: readonly I[], offset: number): I | undefined {
	const index = items.findIndex(({ to }) => to > offset);
	if (index < 0) return items.at(-1);
	const before = items[index - 1];
	return before && offset - before.to < items[index].from - offset ? before : items[index];
}
