/** What scrolls around an element, from the nearest pane out to the page, across shadow roots. */
export function scrollersAround(element: Element): Element[] {
	const page = document.scrollingElement ?? document.documentElement;
	const parent =
		element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
	if (!parent || parent === page) return [page];
	const outer = scrollersAround(parent);
	return /auto|scroll/.test(getComputedStyle(parent).overflowY) ? [parent, ...outer] : outer;
}

/** Scrolls an element down by some pixels, at once, and returns how far it went. */
export function scrollDown(element: Element, top: number): number {
	const before = element.scrollTop;
	element.scrollBy({ top, behavior: 'instant' });
	return element.scrollTop - before;
}
