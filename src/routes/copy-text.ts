/** Copies an element's text to the clipboard, and returns whether that worked. */
export async function copyTextOf(element: HTMLElement): Promise<boolean> {
	try {
		await navigator.clipboard.writeText(element.textContent);
		return true;
	} catch {
		// Over plain HTTP there is no clipboard, so the text is selected for Ctrl+C.
		getSelection()?.selectAllChildren(element);
		return false;
	}
}
