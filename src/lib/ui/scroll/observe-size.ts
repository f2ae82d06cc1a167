import { windowOf } from '../frame/window-of.js';

/** Calls `onsize` now and whenever an element's size changes, until the returned function is called. */
export function observeSize(element: HTMLElement, onsize: () => void): () => void {
	onsize();
	// Apps mount calendars in jsdom, which has no ResizeObserver.
	const { ResizeObserver } = windowOf(element);
	const observer = ResizeObserver && new ResizeObserver(onsize);
	observer?.observe(element);
	return () => observer?.disconnect();
}
