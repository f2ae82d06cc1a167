import { flushSync } from 'svelte';

/** Whether the page is being printed; call it while a component is set up. */
export function watchPrinting(): () => boolean {
	let printing = $state(false);
	$effect(() => {
		// The browser takes its copy of the page as soon as the listeners return.
		const set = (value: boolean): void => void flushSync(() => (printing = value));
		const listeners = new AbortController();
		const { signal } = listeners;
		window.addEventListener('beforeprint', () => set(true), { signal });
		window.addEventListener('afterprint', () => set(false), { signal });
		const query = globalThis.matchMedia?.('print');
		if (query && 'addEventListener' in query)
			query.addEventListener('change', () => set(query.matches), { signal });
		return () => listeners.abort();
	});
	return () => printing;
}

/** Scrolls a view to its start for a print, where sticky heads would else lie over its events, and back after it. */
export function printFromStart(root: HTMLElement): () => void {
	const listeners = new AbortController();
	const { signal } = listeners;
	const rewind = (): void => {
		const scroller = root.querySelector('[data-scroller]');
		if (!scroller) return;
		const { scrollTop, scrollLeft } = scroller;
		const goTo = (top: number, left: number): void =>
			scroller.scrollTo({ top, left, behavior: 'instant' });
		goTo(0, 0);
		window.addEventListener('afterprint', () => goTo(scrollTop, scrollLeft), {
			once: true,
			signal
		});
	};
	// The first to hear of the print and the last to hear of its end, as the view has another size in between.
	window.addEventListener('beforeprint', rewind, { capture: true, signal });
	return () => listeners.abort();
}
