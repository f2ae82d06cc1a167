/** A 53-bit hash of a text, for telling texts apart without storing them; it is not cryptographic. */
export function hashOf(text: string): number {
	let low = 0x811c9dc5;
	let high = text.length;
	for (let at = 0; at < text.length; at++) {
		const code = text.charCodeAt(at);
		low = Math.imul(low ^ code, 0x85ebca6b);
		low ^= low >>> 13;
		high = Math.imul(high + code, 0xc2b2ae35);
		high ^= high >>> 16;
	}
	return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
