import type { CalendarAdapter } from '../core/adapter.js';
import { show } from '../core/errors.js';
import type { EventData, TimelineEvent } from '../core/event.js';
import { getZone } from '../core/zone.js';
import { ownZoneOf, type BuiltInAdapter, type WritableAdapter } from './built-in.js';
import { CacheLoader } from './cache/loader.js';
import { markStale, putEvent, removeEvent } from './cache/ranges.js';
import { Source } from './source.js';

/** Where a cache keeps its events, and how long they count as fresh. */
export interface CacheOptions {
	/** Names the database: give each source, and each user, their own. */
	name: string;
	/** Milliseconds for which stored events are shown without asking the source; 0 by default. */
	ttl?: number;
}

/** Keeps an adapter's events in IndexedDB, shows them at once and offline, and refreshes in the background. */
export function withCache<T = EventData>(
	adapter: WritableAdapter<T>,
	options: CacheOptions
): WritableAdapter<T>;
export function withCache<T = EventData>(
	adapter: CalendarAdapter<T>,
	options: CacheOptions
): BuiltInAdapter<T>;
export function withCache<T>(
	adapter: CalendarAdapter<T>,
	options: CacheOptions
): BuiltInAdapter<T> {
	const { name, ttl = 0 } = options ?? {};
	if (typeof adapter?.fetchEvents !== 'function')
		throw new TypeError(`withCache needs an adapter with fetchEvents, but got ${show(adapter)}`);
	if (typeof name !== 'string' || !name)
		throw new TypeError(`withCache needs a name, such as "team", but got ${show(name)}`);
	if (typeof ttl !== 'number' || !(ttl >= 0))
		throw new RangeError(`withCache: ttl is ${show(ttl)}, not a number of milliseconds from 0 up`);
	const source: Source<T> = new Source(adapter, () => cache?.update(() => []));
	// A server keeps nothing, as one request's events must not reach another.
	const cache = 'indexedDB' in globalThis ? new CacheLoader(source, name, ttl) : undefined;

	function store(event: TimelineEvent<T>, timezone: string | undefined): TimelineEvent<T> {
		cache?.update(putEvent({ ...event }, getZone(timezone)));
		return event;
	}

	const cached: BuiltInAdapter<T> & { timezone?: string } = {
		fetchEvents: (range, load) => (cache && !load?.fresh ? cache : source).load(range, load),
		peekEvents(range, load) {
			const known = source.peek(range, load);
			const stored = known ? undefined : cache?.peek(range, load);
			return stored?.covering ? stored.events : known;
		},
		subscribe(onchange) {
			const onsourcechange = (): void => {
				cache?.update(markStale);
				onchange();
			};
			const stops = [cache?.late.add(onchange), adapter.subscribe?.(onsourcechange)];
			return () => stops.forEach((stop) => stop?.());
		}
	};
	if (ownZoneOf(adapter)) cached.timezone = ownZoneOf(adapter);
	if (adapter.timeout) cached.timeout = adapter.timeout;
	if (adapter.createEvent)
		cached.createEvent = async (event, write) =>
			store(await source.create(event, write), write?.timezone);
	if (adapter.updateEvent)
		cached.updateEvent = async (id, patch, write) =>
			store(await source.update(String(id), patch, write), write?.timezone);
	if (adapter.deleteEvent) {
		cached.deleteEvent = async (id, write) => {
			await source.delete(String(id), write);
			cache?.update(removeEvent(String(id)));
		};
	}
	return cached;
}
