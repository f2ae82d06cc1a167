import type { CalendarAdapter } from '../core/adapter.js';
import { isAccessDenied, show, statusOf } from '../core/errors.js';
import type { EventData, TimelineEvent } from '../core/event.js';
import { getZone } from '../core/zone.js';
import { ownZoneOf, type BuiltInAdapter, type WritableAdapter } from './built-in.js';
import { deleted, outdated, saved } from './cache-answers.js';
import { CachedLoads } from './cache-loads.js';
import { Source } from './source.js';

/** Where a cache keeps its answers, and how long one spares a load. */
export interface CacheOptions {
	/** Names the database: give each source, and each user, their own. */
	name: string;
	/** Milliseconds for which a stored answer is shown without a load behind it; 0 by default. */
	ttl?: number;
}

/** Keeps an adapter's answers in IndexedDB, shows them at once and offline, and refreshes behind. */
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
	checkArguments(adapter, name, ttl);
	const source = new Source(adapter, (id) => id, false);
	// A server keeps nothing, as one request's events must not reach another.
	const loads = 'indexedDB' in globalThis ? new CachedLoads(source, name, ttl) : undefined;

	function keep(event: TimelineEvent<T>, timezone: string | undefined): TimelineEvent<T> {
		loads?.revise(saved({ ...event }, getZone(timezone)));
		return event;
	}

	function failLoad(error: unknown): never {
		if (isAccessDenied(error)) loads?.clear();
		throw error;
	}

	// A 403 to a write leaves the right to read.
	function failWrite(error: unknown): never {
		if (statusOf(error) === 401) loads?.clear();
		throw error;
	}

	const cached: BuiltInAdapter<T> & { timezone?: string } = {
		fetchEvents: (range, load) =>
			loads && !load?.fresh ? loads.fetch(range, load) : source.load(range, load).catch(failLoad),
		peekEvents(range, load) {
			const known = source.peek(range, load);
			const kept = known ? undefined : loads?.recall(range, load);
			return kept?.whole ? kept.events : known;
		},
		subscribe(onchange) {
			const stopOwn = loads?.changes.add(onchange);
			const stopInner = adapter.subscribe?.(() => {
				loads?.revise(outdated);
				onchange();
			});
			return () => {
				stopOwn?.();
				stopInner?.();
			};
		}
	};
	const timezone = ownZoneOf(adapter);
	if (timezone) cached.timezone = timezone;
	if (adapter.createEvent) {
		cached.createEvent = async (event, write) =>
			keep(await source.create(event, write).catch(failWrite), write?.timezone);
	}
	if (adapter.updateEvent) {
		cached.updateEvent = async (id, patch, write) =>
			keep(await source.update(String(id), patch, write).catch(failWrite), write?.timezone);
	}
	if (adapter.deleteEvent) {
		cached.deleteEvent = async (id, write) => {
			await source.delete(String(id), write).catch(failWrite);
			loads?.revise(deleted(String(id)));
		};
	}
	return cached;
}

function checkArguments(adapter: { fetchEvents?: unknown }, name: unknown, ttl: unknown): void {
	if (typeof adapter?.fetchEvents !== 'function') {
		throw new TypeError(`withCache needs an adapter with fetchEvents, but got ${show(adapter)}`);
	}
	if (typeof name !== 'string' || !name) {
		throw new TypeError(`withCache needs a name, such as "team", but got ${show(name)}`);
	}
	if (typeof ttl !== 'number' || !(ttl >= 0)) {
		throw new RangeError(`withCache: ttl is ${show(ttl)}, not a number of milliseconds from 0 up`);
	}
}
