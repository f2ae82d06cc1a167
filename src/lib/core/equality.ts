// Past this depth values count as different, which also ends the walk through a cyclic `data`.
const MAX_DEPTH = 8;

/** Whether two values are the same: dates by instant, lists and plain objects by content. */
export function sameValue(a: unknown, b: unknown, depth: number = 0): boolean {
	if (Object.is(a, b)) return true;
	if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
	if (!isPlain(a) || !isPlain(b) || depth > MAX_DEPTH) return false;
	if (Array.isArray(a) !== Array.isArray(b)) return false;
	for (const key in a) if (!sameValue(a[key], b[key], depth + 1)) return false;
	for (const key in b) if (!(key in a) && b[key] !== undefined) return false;
	return true;
}

/** Whether two lists have identical items in the same order. */
export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
	return a.length === b.length && a.every((item, index) => item === b[index]);
}

function isPlain(value: unknown): value is Record<string, unknown> {
	if (!value || typeof value !== 'object') return false;
	return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}
