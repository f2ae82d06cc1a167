/** Calls `onsize` now and whenever an element's size changes, until the returned function is called. */
export function observeSize(element: HTMLElement, onsize: () => void): () => void {
	onsize();
	if (!globalThis.ResizeObserver) return () => {};
	const observer = new ResizeObserver(onsize);
	observer.observe(element);
	return () => observer.disconnect();
}
