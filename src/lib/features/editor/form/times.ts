import { DAY_MINUTES, DAY_MS, dayToIso, MINUTE_MS, type Day } from '../../../core/day.js';
import type { Placement } from '../../../core/event.js';
import { shifted, wholeDays } from '../../../core/shift.js';
import { daysOf, isLong } from '../../../core/span.js';
import type { Zone } from '../../../core/zone.js';
import type { Localization } from '../../../rules/rule.js';

const EDGES = ['start', 'end'] as const;

type Edge = (typeof EDGES)[number];

/** The name of a date or time field. */
export type TimeField = `${Edge}${'Date' | 'Time'}`;

/** The label that says what is wrong with the date and time fields. */
export type TimeError = 'incompleteTime' | 'endBeforeStart';

/** The date and time fields as ISO text. An all-day event's end date is its last day. */
export interface Times extends Record<TimeField, string> {
	allDay: boolean;
}

/** The day of an ISO date, or `NaN`. */
export function parseDay(date: string): Day {
	return /^[1-9]\d{3}-/.test(date) ? Date.parse(date) / DAY_MS : NaN;
}

/** The minute of the day of an ISO time, or `NaN`. */
export function parseMinute(time: string): number {
	const [hour, minute] = time.split(':');
	return +hour * 60 + +minute;
}

/** The fields for an event's times, in a zone. */
export function timesFor(place: Placement, zone: Zone): Times {
	if (place.allDay) {
		const { start, end } = daysOf(place, zone);
		const [startDate, endDate] = [dayToIso(start), dayToIso(end - 1)];
		return { allDay: true, startDate, startTime: '09:00', endDate, endTime: '10:00' };
	}
	const [[startDate, startTime], [endDate, endTime]] = [place.start, place.end].map((date) =>
		new Date(zone.toWall(+date)).toISOString().slice(0, -8).split('T')
	);
	return { allDay: false, startDate, startTime, endDate, endTime };
}

/**
 * The times that the fields give. A start or end that reads the same as in `previous` is taken from
 * there, so that it keeps its seconds and, when the clocks go back, its offset.
 */
export function readTimes(times: Times, previous: Placement, zone: Zone): Placement | TimeError {
	const [from, to] = EDGES.map((edge) => wallMinuteOf(times, edge));
	if (isNaN(from + to)) return 'incompleteTime';
	if (times.allDay)
		return to < from ? 'endBeforeStart' : wholeDays(from / DAY_MINUTES, to / DAY_MINUTES + 1);
	const shown = timesFor(previous, zone);
	const [start, end] = EDGES.map((edge) =>
		!previous.allDay && wallMinuteOf(times, edge) === wallMinuteOf(shown, edge)
			? previous[edge]
			: new Date(zone.instantAt(0, wallMinuteOf(times, edge)))
	);
	if (end > start || (start === previous.start && end === previous.end))
		return { start, end, allDay: false };
	// When the clocks go back, 1:45 to 1:15 is a valid half hour.
	const secondEnd = secondInstantOf(to * MINUTE_MS, zone) ?? -Infinity;
	return secondEnd > +start ? { start, end: new Date(secondEnd), allDay: false } : 'endBeforeStart';
}

/** `previous` moved to the start that the fields give, or nothing while that is incomplete. */
export function movedToStart(times: Times, previous: Placement, zone: Zone): Placement | undefined {
	const minutes = wallMinuteOf(times, 'start') - wallMinuteOf(timesFor(previous, zone), 'start');
	if (isNaN(minutes) || times.allDay !== !!previous.allDay) return;
	return times.allDay
		? shifted(previous, minutes / DAY_MINUTES, 0, zone)
		: shifted(previous, 0, minutes, zone);
}

/** The fields with all-day switched on or off. An end at midnight belongs to the day before. */
export function withAllDay(times: Times, allDay: boolean): Times {
	const last = parseDay(times.endDate) + (allDay ? -1 : 1);
	const shifts = times.endTime === '00:00' && last >= parseDay(times.startDate);
	return { ...times, allDay, endDate: shifts ? dayToIso(last) : times.endDate };
}

/** Explains a typed time that the clocks skip, or names the offsets of times around a clock change. */
export function describeClockChange(
	times: Times,
	place: Placement,
	{ zone, formats, labels }: Localization
): string | undefined {
	const walls = EDGES.map((edge) => wallMinuteOf(times, edge) * MINUTE_MS);
	if (times.allDay || walls.some(isNaN)) return;
	const clock = (wall: number): string => formats.time(wall / MINUTE_MS);
	for (const wall of walls) {
		const actual = zone.toWall(zone.fromWall(wall));
		if (actual !== wall) return labels.timeSkipped(clock(wall), clock(actual));
	}
	const offsets = EDGES.map((edge) => zone.offsetAt(+place[edge]));
	const isAmbiguous = walls.some((wall) => secondInstantOf(wall, zone) !== undefined);
	if (!isAmbiguous && (offsets[0] === offsets[1] || isLong(place))) return;
	const [start, end] = EDGES.map(
		(edge, index) => `${clock(zone.toWall(+place[edge]))} ${writeOffset(offsets[index])}`
	);
	return `${labels.clocksChange}: ${start} – ${end}`;
}

/** The later instant of a wall time that happens twice, or nothing for any other time. */
function secondInstantOf(wall: number, zone: Zone): number | undefined {
	const instant = wall - zone.offsetAt(wall + DAY_MS);
	return zone.toWall(instant) === wall && instant > zone.fromWall(wall) ? instant : undefined;
}

function writeOffset(offset: number): string {
	const clock = new Date(Math.abs(offset)).toISOString().slice(11, 16);
	return `GMT${offset < 0 ? '-' : '+'}${clock.replace(/^0|:00$/g, '')}`;
}

/** Minutes since 1970 on the wall clock, or `NaN` if a field is incomplete. */
function wallMinuteOf(times: Times, edge: Edge): number {
	const minute = times.allDay ? 0 : parseMinute(times[`${edge}Time`]);
	return parseDay(times[`${edge}Date`]) * DAY_MINUTES + minute;
}
