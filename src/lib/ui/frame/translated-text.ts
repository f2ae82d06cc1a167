/**
 * Keeps text up to date under a page translator, until the returned function is called. Translators
 * swap text nodes for `<font>` elements, while Svelte goes on writing to the nodes. So each node is
 * put back, empty, beside its translation, and the translation goes when the node changes or leaves.
 */
export function followTranslations(root: HTMLElement): () => void {
	const swapped = new WeakMap<Node, { text: Text; font: Element; original: string }>();

	function restore(text: Text, font: Element): void {
		const pair = { text, font, original: text.data };
		swapped.set(text, pair).set(font, pair);
		text.data = '';
		font.after(text);
		observer.observe(text, { characterData: true });
	}

	function release(node: Node): void {
		const pair = swapped.get(node);
		if (!pair) return;
		const { text, font, original } = pair;
		swapped.delete(text);
		swapped.delete(font);
		// The user has switched back to the original language.
		if (node === font) text.data ||= original;
		font.remove();
	}

	const observer = new MutationObserver((records) => {
		for (const {
			type,
			target,
			addedNodes,
			removedNodes,
			previousSibling,
			nextSibling
		} of records) {
			if (type === 'characterData') release(target);
			for (const node of removedNodes) {
				if (swapped.has(node)) release(node);
				else if (node.nodeName === '#text' && !node.parentNode && target.nodeName !== 'FONT') {
					const font = [addedNodes[0], previousSibling, nextSibling].find(
						(one) => one?.nodeName === 'FONT' && !swapped.has(one)
					);
					if (font) restore(node as Text, font as Element);
				}
			}
		}
		// Discards the records of the changes made above.
		observer.takeRecords();
	});
	observer.observe(root, { childList: true, subtree: true });
	return () => observer.disconnect();
}
