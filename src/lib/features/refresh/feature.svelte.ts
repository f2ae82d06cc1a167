import { untrack } from 'svelte';
import type { Engine, EngineHost } from '../../engine/engine.svelte.js';
import type { Feature } from '../../engine/features.svelte.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		refresh: { run(): void };
	}
}

/** How long polling waits for a load before it takes that load to have hung. */
const HUNG_MS = 60_000;

/**
 * Loads again at `refreshInterval` while the page is visible, and after a failure when the network
 * returns. It is never fetched later, because it is needed just when fetching fails.
 */
export const refresh: Feature<EngineHost> = {
	name: 'refresh',
	need: () => 'start',
	module: {
		start({ engine }: EngineHost) {
			const interval = engine.reader.number(
				'refreshInterval',
				() => engine.options.refreshInterval,
				0,
				[0, 2 ** 31 - 1]
			);
			return { run: () => keepFresh(engine, interval) };
		}
	}
};

function keepFresh({ events }: Engine, interval: () => number): void {
	let waitingSince = Infinity;
	const reload = (): void =>
		untrack(() => {
			// A poll that aborted a slow load each time would never get an answer.
			const waits = events.loading && Date.now() - waitingSince < HUNG_MS;
			if (waits) waitingSince = Math.min(waitingSince, Date.now());
			if (waits || globalThis.document?.hidden) return;
			waitingSince = Infinity;
			void events.refresh();
		});
	const hasFailed = $derived(!!events.error || events.loader.isStale);

	$effect(() => {
		if (!interval()) return;
		const timer = setInterval(reload, interval());
		return () => clearInterval(timer);
	});

	$effect(() => {
		if (!interval() && !hasFailed) return;
		const listeners = new AbortController();
		// The network may also return while the page is hidden.
		globalThis.document?.addEventListener('visibilitychange', reload, listeners);
		if (hasFailed) globalThis.addEventListener?.('online', reload, listeners);
		return () => listeners.abort();
	});
}
