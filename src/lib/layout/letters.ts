/** How many Latin letters a text is about as wide as; measuring it would force a layout. */
export function lettersIn(text: string): number {
	// From U+1100 on, most letters are twice as wide, but not the dashes and spaces from U+2000.
	return text.length + (text.match(/[\u1100-\u1fff\u2070-\uffff]/g)?.length ?? 0);
}

/** Roughly the pixels that a time takes in a label's small type, with the room around it. */
export function timeWidth(text: string): number {
	return lettersIn(text) * 6 + 12;
}
