import { flushSync } from 'svelte';
import { Listening } from '../listening.js';

/** Whether the page is being printed; call it while a component is set up. */
export function watchPrinting(): () => boolean {
	let printing = $state(false);
	$effect(() => {
		// The browser takes its copy of the page as soon as the listeners return.
		const set = (value: boolean): void => void flushSync(() => (printing = value));
		const listening = new Listening();
		listening.to(window, 'beforeprint', () => set(true));
		listening.to(window, 'afterprint', () => set(false));
		const query = globalThis.matchMedia?.('print');
		if (query && 'addEventListener' in query)
			listening.to(query, 'change', () => set(query.matches));
		return () => listening.stop();
	});
	return () => printing;
}

/** Scrolls a view to its start for a print, where sticky heads would else lie over its events, and back after it. */
export function printFromStart(root: HTMLElement): () => void {
	const listening = new Listening();
	const rewind = (): void => {
		const scroller = root.querySelector('[data-scroller]');
		if (!scroller) return;
		const { scrollTop, scrollLeft } = scroller;
		const goTo = (top: number, left: number): void =>
			scroller.scrollTo({ top, left, behavior: 'instant' });
		goTo(0, 0);
		listening.to(window, 'afterprint', () => goTo(scrollTop, scrollLeft), { once: true });
	};
	// The first to hear of the print and the last to hear of its end, as the view has another size in between.
	listening.to(window, 'beforeprint', rewind, { capture: true });
	return () => listening.stop();
}
