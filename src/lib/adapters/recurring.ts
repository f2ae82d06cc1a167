import { STORED_ONLY, type CalendarAdapter, type FetchOptions } from '../core/adapter.js';
import { MINUTE_MS, localDay } from '../core/day.js';
import { EventInputError, show, toError } from '../core/errors.js';
import type { DateRange, EventData, TimelineEvent } from '../core/event.js';
import { sortEvents, spanOf, touches } from '../core/span.js';
import { getZone, zoneOr, type Zone } from '../core/zone.js';
import { occurrencesOf } from '../recurrence/occurrences.js';
import { createColorer, type ColorOptions } from './colors.js';
import { readEntry, type Entry, type RecurringEvent } from './recurring-entry.js';

/** The zone, weeks and colours of a timetable. */
export interface RecurringAdapterOptions extends ColorOptions {
	/** The zone of the schedule's times; else the display zone. */
	timezone?: string;
	/** `false` makes the weeks that `interval` counts start on Sunday. */
	mondayStart?: boolean;
}

/** A read-only adapter whose events are known at once. */
export interface RecurringAdapter<T = EventData> extends CalendarAdapter<T> {
	fetchEvents(range: DateRange, options?: FetchOptions): Promise<TimelineEvent<T>[]>;
	peekEvents(range: DateRange, options?: FetchOptions): TimelineEvent<T>[];
}

/** A read-only adapter that gives a timetable's occurrences in any range. */
export function createRecurringAdapter<T = EventData>(
	schedule: readonly RecurringEvent<T>[],
	options: RecurringAdapterOptions = {}
): RecurringAdapter<T> {
	if (!Array.isArray(schedule)) {
		throw new TypeError(`Expected a list of recurring events, but got ${show(schedule)}`);
	}
	const ownZone = options.timezone ? getZone(options.timezone) : undefined;
	const colored = createColorer(options);

	function peekEvents(
		range: DateRange,
		{ timezone, onerror = console.warn }: FetchOptions = {}
	): TimelineEvent<T>[] {
		const zone = ownZone ?? getZone(timezone);
		const span = spanOf(range, zone);
		// An occurrence can run past midnight, and an entry's own zone can be two dates away.
		const days = { start: span.days.start - 3, end: span.days.end + 2 };
		const ids = new Set<string>();
		const events: TimelineEvent<T>[] = [];
		for (const input of schedule) {
			try {
				const entry = readEntry<T>(input, zone, days.start, options.mondayStart ?? true);
				const { id, timezone } = entry.dates;
				if (ids.has(id)) {
					throw new EventInputError(id, 'id', 'is used twice: give each entry its own');
				}
				ids.add(id);
				for (const error of entry.errors) onerror(error);
				// Colours are assigned in the schedule's order, so they do not depend on the first range.
				for (const date of occurrencesOf(colored(entry.dates), { ...span, days }, zone, onerror)) {
					const event = withTimes(date, entry, zoneOr(timezone, zone));
					if (touches(event, span)) events.push(event);
				}
			} catch (error) {
				onerror(toError(error));
			}
		}
		return sortEvents(events, zone);
	}

	return {
		peekEvents,
		fetchEvents: async (range, options) =>
			options && STORED_ONLY in options ? [] : peekEvents(range, options)
	};
}

// Both ends are wall times: a night shift ends at 06:00 also on the night that the clocks change.
function withTimes<T>(date: TimelineEvent<T>, entry: Entry<T>, zone: Zone): TimelineEvent<T> {
	const day = localDay(date.start);
	const originalDay = localDay(date.originalStart ?? date.start);
	const { from, to } = entry.changedTimes.get(originalDay) ?? entry;
	const start = zone.instantAt(day, from);
	const end = zone.instantAt(day, to);
	const event = {
		...date,
		start: new Date(start),
		// A clock change can push the start to or past the end. The occurrence then keeps its length.
		end: new Date(end > start ? end : start + (to - from) * MINUTE_MS),
		originalStart: new Date(zone.instantAt(originalDay, entry.from))
	};
	delete event.allDay;
	// Programs written for @nomideusz/svelte-calendar find the entry through data.recurringId.
	if (Object.getPrototypeOf(date.data ?? {}) === Object.prototype) {
		event.data = { ...date.data, recurringId: date.seriesId } as T;
	}
	return event;
}
