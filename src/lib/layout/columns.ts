/** A stretch along the time axis, the end exclusive. */
export interface Extent {
	top: number;
	bottom: number;
}

/** Where an extent stands across the time axis, in fractions of the width. */
export interface Across {
	left: number;
	width: number;
}

/**
 * Sets `left` and `width` so that extents, sorted by `top`, stand side by side where they overlap,
 * in as few columns as can be, each as wide as the free columns beside it allow.
 */
export function packColumns(boxes: readonly (Extent & Across)[]): void {
	let columns: (Extent & Across)[][] = [];
	let clusterEnd = -Infinity;
	for (const box of boxes) {
		if (box.top >= clusterEnd) {
			spread(columns);
			columns = [];
		}
		const free = columns.find((column) => column[column.length - 1].bottom <= box.top);
		if (free) free.push(box);
		else columns.push([box]);
		clusterEnd = Math.max(clusterEnd, box.bottom);
	}
	spread(columns);
}

function spread(columns: readonly (Extent & Across)[][]): void {
	columns.forEach((column, index) => {
		for (const box of column) {
			let end = index + 1;
			while (end < columns.length && isFree(columns[end], box)) end++;
			box.left = index / columns.length;
			box.width = (end - index) / columns.length;
		}
	});
}

function isFree(column: readonly Extent[], { top, bottom }: Extent): boolean {
	let low = 0;
	let high = column.length;
	while (low < high) {
		const middle = (low + high) >> 1;
		if (column[middle].bottom <= top) low = middle + 1;
		else high = middle;
	}
	return low === column.length || column[low].top >= bottom;
}
