/** A random id; unlike `crypto.randomUUID`, it also works on pages served over plain HTTP. */
export function generateId(): string {
	const words = crypto.getRandomValues(new Uint32Array(3));
	return Array.from(words, (word) => word.toString(36).padStart(7, '0')).join('');
}
