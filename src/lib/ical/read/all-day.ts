import { DAY_MS, HOUR_MS, MINUTE_MS, type Day } from '../../core/day.js';
import { wallOf } from '../../core/date-text.js';
import { produces, type WallSeries } from '../../recurrence/wall-series.js';
import { propertyOf, type Component } from '../format/components.js';
import type { Duration, Time } from './times.js';

const QUARTER_MS = 15 * MINUTE_MS;
// From 10:00 to 12:00 UTC it is midnight on both sides of the date line. The more populous side is
// chosen: Hawaii at 10:00, and New Zealand after that.
const MOST_AHEAD_MS = 55 * QUARTER_MS;
// A whole day may be off by a clock change, and by an end that is written as 23:59.
const SLACK_MS = 61 * MINUTE_MS;

// Every zone's midnight is on a quarter of an hour in UTC.
const isOnQuarterHour = (time: Time): boolean => wallOf(time) % QUARTER_MS === 0;

/** The day whose midnight a time is, to within a minute. A time in UTC may be any zone's midnight. */
function dayOfMidnight(time: Time): Day | undefined {
	const wall = Math.ceil(wallOf(time) / QUARTER_MS) * QUARTER_MS;
	if (wall - wallOf(time) > MINUTE_MS) return;
	if (wall % DAY_MS === 0) return wall / DAY_MS;
	if (time.offset !== 0 && time.tz?.zone.name !== 'UTC') return;
	return time.zones.dayStartingAt(wall) ?? Math.floor((wall + MOST_AHEAD_MS) / DAY_MS);
}

/** Turns a start and an end into dates if the start is a date, or if they are marked all-day and span whole days. */
export function asDates(
	start: Time,
	until: Time | Duration | undefined,
	isMarked: boolean
): [start: Time, until: Time | Duration | undefined] {
	const span = until ?? start;
	const length = 'day' in span ? wallOf(span) - wallOf(start) : span.days * DAY_MS + span.exact;
	if (start.time === undefined) {
		const day = 'day' in span ? dayOfMidnight(span) : undefined;
		return [start, { ...start, day: day ?? start.day + Math.ceil(length / DAY_MS) }];
	}
	const day = isMarked ? dayOfMidnight(start) : undefined;
	const days = Math.round(length / DAY_MS);
	// With no whole day, there is no clock change to allow for.
	const isWhole = Math.abs(length - days * DAY_MS) <= (days ? SLACK_MS : 0);
	return day !== undefined && isWhole
		? [
				{ day, zones: start.zones },
				{ days, exact: 0 }
			]
		: [start, until];
}

/** The day that an exception of an all-day series means, when it is written as a time. */
export function exceptionDay(series: WallSeries<unknown>, time: Time, isAdded: boolean): Day {
	const { day, tz, zones } = time;
	if (!time.time || !tz || time.offset) return day;
	const hasZone = tz.zone.name !== 'UTC';
	if (hasZone && time.offset !== 0) return day;
	const local = zones.dayStartingAt(wallOf(time));
	if (local !== undefined) return local;
	const [today, tomorrow] = [day * DAY_MS, (day + 1) * DAY_MS].map(
		(wall) => !isAdded && (series.exceptions.has(wall) || produces(series, wall))
	);
	if (today !== tomorrow) return today ? day : day + 1;
	// The series includes both candidate days or neither, so a quarter-hour time is assumed to be a
	// midnight.
	return hasZone || !isOnQuarterHour(time) ? day : (dayOfMidnight(time) ?? day);
}

/** The last day of an all-day series whose `UNTIL` is in UTC; that may be the first or last moment of a local day. */
export function lastDay(until: Time, start: Time, vevent: Component): Day {
	const { zones } = until;
	const at = wallOf(until);
	// A start that is written as a time shows where the series' midnight lies.
	if (start.time !== undefined && start.tz) {
		if (start.offset === undefined) return Math.floor(start.tz.zone.toWall(at) / DAY_MS);
		const ahead = (dayOfMidnight(start) ?? start.day) * DAY_MS - wallOf(start);
		const clockChange = start.time && isOnQuarterHour(until) ? HOUR_MS : 0;
		return Math.floor((at + ahead + clockChange) / DAY_MS);
	}
	const { zone } = zones.utc;
	const midnightDay = dayOfMidnight(until);
	if (midnightDay === undefined) return until.day;
	// Without a zone, any time just before a full or half hour is taken for the end of a day.
	const period = zone.name === 'UTC' ? HOUR_MS / 2 : DAY_MS;
	const passed = zone.toWall(at) % period;
	if (passed >= period - MINUTE_MS) return midnightDay - 1;
	// Exchange writes the local midnight of the last day, also when the file names no zone.
	const isExchange = !zones.home && !!propertyOf(vevent, 'X-MICROSOFT-CDO-ALLDAYEVENT');
	const isFirst = zones.dayStartingAt(at) !== undefined || isExchange || midnightDay === start.day;
	return isFirst && isOnQuarterHour(until) ? midnightDay : until.day;
}
