import { selfAndAncestors } from '../../theme/page.js';

/** What scrolls around an element, from the nearest pane out to the page, across shadow roots. */
export function scrollersAround(element: Element): Element[] {
	const page = document.scrollingElement ?? document.documentElement;
	const outside = selfAndAncestors(page);
	const panes = selfAndAncestors(element)
		.slice(1)
		.filter((one) => !outside.includes(one) && /auto|scroll/.test(getComputedStyle(one).overflowY));
	return [...panes, page];
}

/** Scrolls an element down by some pixels, at once, and returns how far it went. */
export function scrollDown(element: Element, top: number): number {
	const before = element.scrollTop;
	element.scrollBy({ top, behavior: 'instant' });
	return element.scrollTop - before;
}
