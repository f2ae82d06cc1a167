// Random values are fetched in batches, as each call to `getRandomValues` has a fixed cost.
let words: number[] = [];

/** A random id; unlike `crypto.randomUUID`, it also works on pages served over plain HTTP. */
export function generateId(): string {
	if (!words.length) words = [...crypto.getRandomValues(new Uint32Array(300))];
	return words
		.splice(-3)
		.map((word) => word.toString(36).padStart(7, '0'))
		.join('');
}
