import { untrack } from 'svelte';
import type { DateRange } from '../../core/event.js';
import type { EventStore } from './event-store.svelte.js';
import { ListAdapter } from './list-adapter.svelte.js';

/** Keeps a store loaded for the period on screen. */
export interface RangeFollower {
	/** Shows what is known at once, without starting a load. */
	peek(): void;
	/** Loads the period, unless nothing has changed since the last call. Reactive. */
	load(): void;
}

/** With `trustsPeek`, what the adapter knows at once about the first period is not loaded again. */
export function followRange<T>(
	events: EventStore<T>,
	range: () => DateRange,
	trustsPeek: boolean
): RangeFollower {
	// A list is not asynchronous and reports no changes, so its events are read as a derived value.
	const request = $derived.by(() => {
		const { adapter, zone } = events;
		if (!(adapter instanceof ListAdapter)) return { adapter, range: range() };
		const errors: Error[] = [];
		const options = { timezone: zone.name, onerror: (error: Error) => errors.push(error) };
		return {
			adapter,
			range: range(),
			listed: { events: adapter.peekEvents(range(), options), errors }
		};
	});
	let done: typeof request | undefined;

	return {
		peek(): void {
			if (done) return;
			const current = request;
			if (events.peek(current.range, current.listed) && (trustsPeek || current.listed))
				done = current;
		},
		load(): void {
			const current = request;
			untrack(() => {
				events.subscribeToAdapter();
				if (done === current) return;
				done = current;
				if (current.listed) events.peek(current.range, current.listed);
				else void events.load(current.range);
			});
		}
	};
}
