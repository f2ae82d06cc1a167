import type { EventInput, TimelineEvent } from '../../core/event.js';
import { applyPatch } from '../../core/patch.js';
import { readEvent, readEvents } from '../../core/read-event.js';
import { isSeries, spanOf, touches, type Span } from '../../core/span.js';
import { getZone, type Zone } from '../../core/zone.js';
import { occurrencesOf } from '../../recurrence/occurrences.js';
import { eventToWire, type WireEvent } from '../wire.js';

/** The events of one range, in a form that means the same in every zone. */
export interface CachedRange {
	from: number;
	to: number;
	timezone: string;
	/** When it was loaded, or 0 once it is known to be out of date. */
	at: number;
	/** Its rough length as JSON. */
	size: number;
	events: WireEvent[];
}

/** A change to the ranges, which are listed oldest first. */
export type CacheUpdate = (ranges: CachedRange[]) => CachedRange[];

/** The cached events of a span. `covering` is the newest range that covers all of it. */
export interface CacheHit<T> {
	events: TimelineEvent<T>[];
	covering: CachedRange | undefined;
}

const MAX_RANGES = 24;
const MAX_SIZE = 2_000_000;

/** Returns the cached events of a span, where newer ranges override older ones. Returns undefined on a miss. */
export function findCached<T>(
	ranges: CachedRange[],
	span: Span,
	zone: Zone
): CacheHit<T> | undefined {
	const overlapping = ranges.filter(({ from, to }) => from < span.to && to > span.from);
	if (!overlapping.length) return;
	const covering = overlapping.filter(({ from, to }) => from <= span.from && to >= span.to).at(-1);
	const found = new Map<string, TimelineEvent<T>>();
	for (const range of overlapping.slice(covering ? overlapping.indexOf(covering) : 0)) {
		const loaded = spanOfRange(range);
		for (const [id, event] of found) {
			// A load need not hold a series that has no occurrence in its range.
			if (isSeries(event) ? occursIn(event, loaded, zone) : touches(event, loaded))
				found.delete(id);
		}
		const events = readEvents(range.events as unknown as EventInput<T>[], zone, () => {});
		for (const event of events) found.set(event.id, event);
	}
	return { events: [...found.values()].filter((event) => belongsIn(event, span)), covering };
}

/** Adds the result of a load in place of the ranges that it covers. */
export function addRange(
	loaded: TimelineEvent<unknown>[],
	{ from, to }: Span,
	zone: Zone
): CacheUpdate {
	const parts = loaded.map((event) => toStorable(event, zone));
	const events = parts.map(({ wire }) => wire).filter((wire) => wire !== undefined);
	const size = parts.reduce((sum, part) => sum + part.size, 0);
	const at = parts.every((part) => part.isIntact) ? Date.now() : 0;
	const range = { from, to, timezone: zone.name, at, size, events };
	return (ranges) =>
		size > MAX_SIZE
			? markStale(ranges)
			: evict([...ranges.filter((old) => old.from < from || old.to > to), range]);
}

/** Puts a saved event, or as much of one as the adapter returned, into every range. */
export function putEvent(event: TimelineEvent<unknown>, zone: Zone): CacheUpdate {
	return (ranges) => {
		const before = ranges
			.flatMap(({ events }) => events.filter(({ id }) => id === event.id))
			.at(-1);
		let after = event;
		if (!(event.start instanceof Date && event.end instanceof Date)) {
			if (!before) return markStale(ranges);
			after = applyPatch(readEvent(before as unknown as EventInput, zone), event as never, zone);
		}
		const { wire, size } = toStorable(after, zone);
		return evict(
			ranges.map((range) => {
				const events = range.events.filter(({ id }) => id !== event.id);
				if (!wire || !belongsIn(after, spanOfRange(range))) return { ...range, at: 0, events };
				const added = events.length === range.events.length ? size : 0;
				return { ...range, at: 0, size: range.size + added, events: [...events, wire] };
			})
		);
	};
}

/** Takes an event, and its occurrences, out of every range. */
export function removeEvent(id: string): CacheUpdate {
	return (ranges) =>
		markStale(ranges).map((range) => ({
			...range,
			events: range.events.filter((event) => event.id !== id && event.seriesId !== id)
		}));
}

/** Keeps the ranges for display, but ends their `ttl`. */
export function markStale(ranges: CachedRange[]): CachedRange[] {
	return ranges.map((range) => ({ ...range, at: 0 }));
}

/** Whether a stored value is a valid range. */
export function isCachedRange(range: CachedRange): boolean {
	try {
		return !!spanOfRange(range) && range.size >= 0 && range.events.every((event) => event.id);
	} catch {
		return false;
	}
}

function evict(ranges: CachedRange[]): CachedRange[] {
	const kept = ranges.slice(-MAX_RANGES);
	while (kept.reduce((sum, { size }) => sum + size, 0) > MAX_SIZE) kept.shift();
	return kept;
}

function spanOfRange({ from, to, timezone }: CachedRange): Span {
	return spanOf({ start: new Date(from), end: new Date(to) }, getZone(timezone));
}

function belongsIn(event: TimelineEvent<unknown>, span: Span): boolean {
	return isSeries(event) || touches(event, span);
}

function toStorable(
	event: TimelineEvent<unknown>,
	zone: Zone
): { wire: WireEvent | undefined; size: number; isIntact: boolean } {
	const wire = attempt(() => eventToWire(event, zone));
	let isIntact = !!wire;
	for (const field in wire) {
		const value = wire[field];
		if (typeof value !== 'function' && (!value || typeof value !== 'object')) continue;
		// JSON is the fallback, because `structuredClone` fails on a `$state` proxy or a function.
		const clone = attempt(() => structuredClone(value));
		wire[field] = clone ?? attempt(() => JSON.parse(JSON.stringify(value)));
		isIntact &&= !!clone;
	}
	return { wire, isIntact, size: attempt(() => JSON.stringify(wire).length) ?? 1000 };
}

function attempt<V>(make: () => V): V | undefined {
	try {
		return make();
	} catch {
		return undefined;
	}
}

function occursIn(series: TimelineEvent<unknown>, span: Span, zone: Zone): boolean {
	try {
		return occurrencesOf(series, span, zone, () => {}).length > 0;
	} catch {
		return false;
	}
}
