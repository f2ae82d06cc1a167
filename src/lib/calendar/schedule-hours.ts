import { readEntry, type RecurringEvent } from '../adapters/recurring-entry.js';
import { DAY_MINUTES, DAY_MS } from '../core/day.js';
import type { EventInput, Placement, TimelineEvent } from '../core/event.js';
import { readEvent } from '../core/read-event.js';
import { isLong, isSeries, spanOf } from '../core/span.js';
import { getZone, zoneOr, type Zone } from '../core/zone.js';
import { expandSeries } from '../features/recurrence/index.js';
import { segmentOn } from '../layout/segments.js';

type Hours = [from: number, to: number];

const WEEKS_A_YEAR = 53;
const FAR_MS = 1000 * 365 * DAY_MS;

/** Returns the range of whole hours that contains every timetable entry, all year round. */
export function hoursOfSchedule<T>(
	schedule: readonly RecurringEvent<T>[],
	timezone?: string
): Hours {
	return hoursHolding(schedule, timezone, (line, zone) => {
		const today = zone.dayOf(Date.now());
		const { dates, from, to, changedTimes } = readEntry(line, zone, today, true);
		const own = zoneOr(dates.timezone, zone);
		// Two zones may change their clocks on different dates, so a whole year is sampled. With one
		// zone, two weeks are enough: one of them has no clock change.
		const usual = Array.from({ length: own === zone ? 2 : WEEKS_A_YEAR }, (_, week) => ({
			start: new Date(own.instantAt(today + week * 7, from)),
			end: new Date(own.instantAt(today + week * 7, to))
		}));
		const changed = [...changedTimes].map(([day, times]) => ({
			start: new Date(own.instantAt(day, times.from)),
			end: new Date(own.instantAt(day, times.to))
		}));
		return [...usual, ...changed];
	});
}

/** Returns the range of whole hours that contains every timed event and occurrence. */
export function hoursOfEvents<T>(events: readonly EventInput<T>[], timezone?: string): Hours {
	return hoursHolding(events, timezone, (input, zone) => {
		const event = readEvent(input, zone);
		if (!isSeries(event)) return [event];
		const within = (series: TimelineEvent<T>, start: number, end: number): Placement[] => {
			const span = spanOf({ start: new Date(start), end: new Date(end) }, zone);
			return [...expandSeries([series], span, zone).occurrences.values()];
		};
		// One year covers every clock change, but an exception can be on any date.
		return [
			event,
			...within(event, +event.start, +event.start + WEEKS_A_YEAR * 7 * DAY_MS),
			...within({ ...event, rrule: undefined }, -FAR_MS, FAR_MS)
		];
	});
}

function hoursHolding<I>(
	items: readonly I[],
	timezone: string | undefined,
	place: (item: I, zone: Zone) => Placement[]
): Hours {
	let [first, last] = [Infinity, -Infinity];
	for (const item of [items].flat() as I[]) {
		try {
			const zone = getZone(timezone);
			for (const event of place(item, zone).filter((one) => !isLong(one))) {
				const { from, to, ends } = segmentOn(event, zone.dayOf(+event.start), zone);
				first = Math.min(first, ends ? from : 0);
				last = Math.max(last, to, Math.min(from + 1, DAY_MINUTES));
			}
		} catch {
			// The calendar reports invalid input itself.
		}
	}
	return first < last ? [Math.floor(first / 60), Math.ceil(last / 60)] : [8, 18];
}
