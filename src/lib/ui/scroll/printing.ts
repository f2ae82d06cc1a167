import { flushSync } from 'svelte';
import { windowOf } from '../frame/window-of.js';

/**
 * Calls `onchange` when printing starts and ends. In between, the view is scrolled to its start,
 * because its sticky headers would otherwise cover events.
 */
export function watchPrinting(
	root: HTMLElement,
	onchange: (isPrinting: boolean) => void,
	signal: AbortSignal
): void {
	const view = windowOf(root);
	let saved: ScrollToOptions | undefined;

	function set(isPrinting: boolean): void {
		if (isPrinting === !!saved) return;
		const scroller = root.querySelector('[data-scroller]');
		const target = saved ?? { top: 0, left: 0 };
		saved = isPrinting ? { top: scroller?.scrollTop, left: scroller?.scrollLeft } : undefined;
		// The browser copies the page as soon as the listeners return.
		flushSync(() => onchange(isPrinting));
		scroller?.scrollTo(target);
	}

	view.addEventListener('beforeprint', () => set(true), { signal });
	view.addEventListener('afterprint', () => set(false), { signal });
	view
		.matchMedia?.('print')
		.addEventListener?.('change', ({ matches }) => set(matches), { signal });
}
