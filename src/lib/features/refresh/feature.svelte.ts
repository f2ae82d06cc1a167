import { untrack } from 'svelte';
import type { Engine, EngineHost } from '../../engine/engine.svelte.js';
import type { Feature } from '../../engine/features.svelte.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		refresh: { run(): void };
	}
}

/** How long polling waits for a pending load before it starts a new one. */
const HUNG_MS = 60_000;

/**
 * Reloads at `refreshInterval` while the page is visible, and after a failure when the network
 * returns. This feature is not lazy-loaded, because it is needed when the network is down.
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
			// If each poll aborted the previous load, a slow server would never get to respond.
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
