/** Puts an element's text on the clipboard, and tells whether it could. */
export async function copyTextOf(element: HTMLElement): Promise<boolean> {
	try {
		await navigator.clipboard.writeText(element.textContent);
		return true;
	} catch {
		// Over plain HTTP there is no clipboard, so the text is left ready for Ctrl+C.
		getSelection()?.selectAllChildren(element);
		return false;
	}
}
