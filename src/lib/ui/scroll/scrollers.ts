import { on } from 'svelte/events';
import { selfAndAncestors } from '../../theme/page.js';
import { windowOf } from '../frame/window-of.js';
import { observeSize } from './observe-size.js';

/** The scroll containers around an element, from the nearest one to the page, across shadow roots. */
export function scrollersAround(element: Element): Element[] {
	const { scrollingElement, documentElement } = element.ownerDocument;
	const page = scrollingElement ?? documentElement;
	const outside = selfAndAncestors(page);
	const panes = selfAndAncestors(element)
		.slice(1)
		.filter((one) => !outside.includes(one) && /auto|scroll/.test(getComputedStyle(one).overflowY));
	return [...panes, page];
}

/** Scrolls an element down without animation, and returns the distance that it moved. */
export function scrollDown(element: Element, top: number): number {
	const before = element.scrollTop;
	element.scrollBy({ top, behavior: 'instant' });
	return element.scrollTop - before;
}

/** The part of a scroller that is in the window, or that would enter it first, in viewport pixels. */
export function viewportOf(scroller: Element): { top: number; bottom: number } {
	const { innerHeight } = windowOf(scroller);
	const box = scroller.getBoundingClientRect();
	const top = Math.max(box.top, Math.min(0, box.bottom - innerHeight));
	return { top, bottom: Math.min(box.bottom, top + innerHeight) };
}

/** Calls `onchange` whenever another part of a scroller may be visible, until the returned function is called. */
export function watchViewport(scroller: HTMLElement, onchange: () => void): () => void {
	const view = windowOf(scroller);
	const stops = [
		...[scroller, ...scrollersAround(scroller), view].map((one) => on(one, 'scroll', onchange)),
		on(view, 'resize', onchange),
		observeSize(scroller, onchange)
	];
	return () => stops.forEach((stop) => stop());
}
