import { untrack } from 'svelte';
import type { EventStore } from './event-store.svelte.js';

/** Refreshes at an interval while the page is seen, and when the network returns; call it in an effect root. */
export function keepFresh(
	events: Pick<EventStore, 'loading' | 'error' | 'refresh'>,
	interval: () => number
): void {
	// A poll that aborted a slow load each time would never get an answer.
	const refresh = (): void =>
		untrack(() => void (events.loading || globalThis.document?.hidden || events.refresh()));

	$effect(() => {
		if (!interval()) return;
		const timer = setInterval(refresh, interval());
		globalThis.document?.addEventListener('visibilitychange', refresh);
		return () => {
			clearInterval(timer);
			globalThis.document?.removeEventListener('visibilitychange', refresh);
		};
	});

	$effect(() => {
		if (!events.error) return;
		globalThis.addEventListener?.('online', refresh);
		return () => globalThis.removeEventListener?.('online', refresh);
	});
}
