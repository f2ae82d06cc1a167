import { untrack } from 'svelte';
import type { EventStore } from '../../engine/events/event-store.svelte.js';

/** How long polls wait for a load before they take it to have hung. */
const HUNG_MS = 60_000;

/** Refreshes at an interval while the page is seen, and when the network returns; call it in an effect root. */
export function keepFresh(
	events: Pick<EventStore, 'loading' | 'error' | 'refresh'>,
	interval: () => number
): void {
	let waitingSince = Infinity;
	const refresh = (): void =>
		untrack(() => {
			// A poll that aborted a slow load each time would never get an answer.
			const waits = events.loading && Date.now() - waitingSince < HUNG_MS;
			if (waits) waitingSince = Math.min(waitingSince, Date.now());
			if (waits || globalThis.document?.hidden) return;
			waitingSince = Infinity;
			void events.refresh();
		});

	$effect(() => {
		if (!interval()) return;
		const timer = setInterval(refresh, interval());
		return () => clearInterval(timer);
	});

	// Also after an error, as the network may return while the page is hidden.
	$effect(() => {
		if (!interval() && !events.error) return;
		globalThis.document?.addEventListener('visibilitychange', refresh);
		return () => globalThis.document?.removeEventListener('visibilitychange', refresh);
	});

	$effect(() => {
		if (!events.error) return;
		globalThis.addEventListener?.('online', refresh);
		return () => globalThis.removeEventListener?.('online', refresh);
	});
}
