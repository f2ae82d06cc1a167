import { DAY_MS, MINUTE_MS, type Day } from '../core/day.js';
import type { CalendarZones } from './calendar-zones.js';
import { wallOf, type Duration, type Time } from './times.js';

const QUARTER_MS = 15 * MINUTE_MS;
// From 10:00 to 12:00 UTC it is midnight on both sides of the date line. The choice goes to the
// side where more people live: Hawaii at 10:00, New Zealand after it.
const MOST_AHEAD_MS = 55 * QUARTER_MS;
// A clock change, and an end that is written as 23:59.
const SLACK_MS = 61 * MINUTE_MS;

/** Whether a time is on a quarter of an hour, as every zone's midnight is. */
export function isRound(time: Time): boolean {
	return wallOf(time) % QUARTER_MS === 0;
}

/** The day that begins at a time or within a minute of it; a time in UTC may be any zone's midnight. */
export function dayBegunAt(time: Time, zones: CalendarZones): Day | undefined {
	const wall = Math.ceil(wallOf(time) / QUARTER_MS) * QUARTER_MS;
	if (wall - wallOf(time) > MINUTE_MS) return;
	if (wall % DAY_MS === 0) return wall / DAY_MS;
	if (time.offset !== 0 && time.clock?.zone.name !== 'UTC') return;
	return zones.dayStartingAt(wall) ?? Math.floor((wall + MOST_AHEAD_MS) / DAY_MS);
}

/** A start and an end as dates if the start is one, or if they are marked all-day and span whole days. */
export function asDates(
	start: Time,
	until: Time | Duration | undefined,
	isMarked: boolean,
	zones: CalendarZones
): [start: Time, until: Time | Duration | undefined] {
	const span = until ?? start;
	const length = 'day' in span ? wallOf(span) - wallOf(start) : span.days * DAY_MS + span.exact;
	if (start.time === undefined) {
		const day = 'day' in span ? dayBegunAt(span, zones) : undefined;
		return [start, { day: day ?? start.day + Math.ceil(length / DAY_MS) }];
	}
	const day = isMarked ? dayBegunAt(start, zones) : undefined;
	const days = Math.round(length / DAY_MS);
	// An hour's meeting is not a day with a clock change.
	const isWhole = Math.abs(length - days * DAY_MS) <= (days ? SLACK_MS : 0);
	return day !== undefined && isWhole ? [{ day }, { day: day + days }] : [start, until];
}
