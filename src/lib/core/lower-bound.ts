/** Returns the index of the first value in a sorted list that is at least `least`. */
export function lowerBound(sorted: readonly number[], least: number): number {
	let low = 0;
	for (let high = sorted[0] >= least ? 0 : sorted.length; low < high;) {
		const middle = (low + high) >> 1;
		if (sorted[middle] < least) low = middle + 1;
		else high = middle;
	}
	return low;
}
