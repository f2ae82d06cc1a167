/** Estimates a text's width in Latin letters, because measuring it would force a layout. */
export function widthInLetters(text: string): number {
	// From U+1100 on, most letters are twice as wide, but not the dashes and spaces from U+2000.
	return text.length + (text.match(/[\u1100-\u1fff\u2070-\uffff]/g)?.length ?? 0);
}

/** Estimates the width in pixels of a time in a label's small font, padding included. */
export function timeWidth(text: string): number {
	return widthInLetters(text) * 6 + 12;
}
