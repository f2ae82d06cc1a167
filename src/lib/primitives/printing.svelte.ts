import { flushSync } from 'svelte';
import { Listening } from '../gestures/listening.js';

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
