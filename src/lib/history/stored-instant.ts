const ZERO = '0'.charCodeAt(0);

/** A stored instant as a date; what `toISOString` wrote is read faster than `new Date` reads it. */
export function storedInstant(text: string): Date {
	// Date.UTC reads years under 100 as 19xx.
	if (text?.length !== 24 || text[23] !== 'Z' || text[0] === '0') return new Date(text);
	return new Date(
		Date.UTC(
			pairAt(text, 0) * 100 + pairAt(text, 2),
			pairAt(text, 5) - 1,
			pairAt(text, 8),
			pairAt(text, 11),
			pairAt(text, 14),
			pairAt(text, 17),
			pairAt(text, 20) * 10 + text.charCodeAt(22) - ZERO
		)
	);
}

function pairAt(text: string, at: number): number {
	return (text.charCodeAt(at) - ZERO) * 10 + text.charCodeAt(at + 1) - ZERO;
}
