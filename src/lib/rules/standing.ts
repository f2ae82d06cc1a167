import type { CalendarAdapter } from '../core/adapter.js';
import { EventIndex } from '../core/event-index.js';
import type { DateRange, TimelineEvent } from '../core/event.js';
import { readEvents } from '../core/read-event.js';
import { sortEvents, spanOf } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import { occurrencesOf } from '../recurrence/occurrences.js';
import type { RuleContext, Violation } from './rule.js';
import { loadWide } from './wide-load.js';

/** Finds the events that touch a range, in start order, with series as their occurrences. */
export type Finder<T> = RuleContext<T>['eventsIn'];

// What a rule asks for may depend on the last answer, but not without end.
const MAX_LOADS = 8;

/** A finder over some events, or over an index that its owner keeps up to date. */
export function finderOver<T>(
	events: Iterable<TimelineEvent<T>> | EventIndex<T>,
	zone: Zone
): Finder<T> {
	const index = events instanceof EventIndex ? events : new EventIndex<T>();
	if (!(events instanceof EventIndex)) for (const event of events) index.set(event.id, event);
	return (range) => {
		const span = spanOf(range, zone);
		const found = index.within(span);
		for (const series of index.series) {
			try {
				for (const one of occurrencesOf(series, span, zone, () => {})) found.push(one);
			} catch {
				// A series that cannot be read is not drawn either, and loads report it.
			}
		}
		return sortEvents(found, zone);
	};
}

/** The least range that holds both. */
export function hullOf(a: DateRange | undefined, b: DateRange): DateRange {
	return {
		start: a && +a.start <= +b.start ? a.start : b.start,
		end: a && +a.end >= +b.end ? a.end : b.end
	};
}

/** Runs a check against an adapter's events, loading `first` and whatever else the rules ask about. */
export async function checkAgainst<T>(
	adapter: CalendarAdapter<T>,
	zone: Zone,
	check: (eventsIn: Finder<T>) => Violation[],
	first?: DateRange
): Promise<Violation[]> {
	let asked = first;
	for (let round = 0; round <= MAX_LOADS; round++) {
		const loaded = asked;
		const find = finderOver(loaded ? await loadWhole(adapter, loaded, zone) : [], zone);
		const violations = check((range) => {
			const found = find(range);
			asked = hullOf(asked, range);
			return found;
		});
		if (asked?.start === loaded?.start && asked?.end === loaded?.end) return violations;
	}
	throw new RangeError(`The rules still asked about more time after ${MAX_LOADS} loads`);
}

async function loadWhole<T>(
	adapter: CalendarAdapter<T>,
	range: DateRange,
	zone: Zone
): Promise<TimelineEvent<T>[]> {
	let failure: Error | undefined;
	const onerror = (error: Error): void =>
		void (error.name === 'EventInputError' || (failure = error));
	const inputs = await loadWide(adapter, range, { timezone: zone.name, onerror });
	const events = readEvents(inputs, zone, onerror);
	// A source that did not answer may hold the very event that is in the way.
	if (failure) throw failure;
	return events;
}
