import { parseDateText, type WrittenDate } from '../core/date-text.js';
import { DAY_MS, dayToDate } from '../core/day.js';
import { show } from '../core/errors.js';
import type { Placement } from '../core/event.js';
import { readMoment } from '../core/read-time.js';
import type { CalendarZones, Clock } from './calendar-zones.js';
import { parameterOf, type Property } from './lines.js';
import type { Warn } from './warnings.js';

/** A DATE or DATE-TIME value, with the clock of its TZID if it has one. */
export interface Time extends WrittenDate {
	clock?: Clock;
}

/** A DURATION value: days of the calendar, and then exact milliseconds. */
export interface Duration {
	days: number;
	exact: number;
}

// An M means minutes only after a T or hours; before them it would be months, which have no length.
const DURATION =
	/^P?(?:0+Y)?(?:0+M(?=.))?(?:T?(\d+)W)?(?:T?(\d+)D)?(?:(?=T|[\d.]+[HS]|[\d.]+M[\d.]+S)T?(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;

/** Reads one date or time of a property; throws if it is neither. */
export function readTime(text: string, property: Property, zones: CalendarZones, warn: Warn): Time {
	const time: Time = parseDateText(text);
	if (!time.time && parameterOf(property, 'VALUE')?.toUpperCase() === 'DATE')
		return { day: time.day };
	if (time.time === undefined) return time;
	const tzid = parameterOf(property, 'TZID');
	if (tzid) time.clock = zones.find(tzid, time.day);
	if (time.offset !== undefined) time.clock ??= zones.utc;
	else if (tzid && !time.clock) {
		warn(
			property.line,
			`TZID ${show(tzid)} is not a known zone, so the time is read as a local one`
		);
	}
	return time;
}

/** Reads a duration such as `PT1H30M`; throws if it is none. */
export function readDuration(text: string): Duration {
	const plain = text.toUpperCase().replace(/[\s"]/g, '').replace(',', '.');
	const [, minus, unsigned] = /^([+-]?)(.*)/.exec(plain) as string[];
	const units = unsigned.replace(/^(?:PT)?(\d+):(\d\d)(?::(\d\d))?$/, 'T$1H$2M0$3S');
	const [found, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = DURATION.exec(units) ?? [];
	if (!/\d/.test(found ?? '') || isNaN(+hours + +minutes + +seconds))
		throw new RangeError(`${show(text)} is not a duration, such as PT1H30M`);
	const sign = minus === '-' ? -1 : 1;
	return {
		days: sign * (+weeks * 7 + +days),
		exact: sign * Math.round((+hours * 3600 + +minutes * 60 + +seconds) * 1000)
	};
}

/** What the clocks show at a time, as it is written. */
export function wallOf({ day, time = 0 }: WrittenDate): number {
	return day * DAY_MS + time;
}

/** A time's instant; one with no zone of its own is read by the given clock. */
export function instantAt(time: Time, fallback: Clock): number {
	if (time.offset !== undefined) return wallOf(time) - time.offset;
	const { own, zone } = time.clock ?? fallback;
	return (own ?? zone).fromWall(wallOf(time));
}

/** Where a start and an end or duration put an event; swapped ends are put in order. */
export function placeBetween(
	start: Time,
	until: Time | Duration | undefined,
	floating: Clock
): Placement {
	const { days, exact } = until && 'days' in until ? until : { days: 0, exact: 0 };
	const end = until && 'day' in until ? until : { ...start, day: start.day + days };
	// This throws for a duration that leads out of the calendar.
	readMoment(new Date(wallOf(end) + exact));
	if (start.time === undefined && end.time === undefined && exact % DAY_MS === 0) {
		const [first, last] = [start.day, end.day + exact / DAY_MS].sort((a, b) => a - b);
		return { start: dayToDate(first), end: dayToDate(Math.max(last, first + 1)), allDay: true };
	}
	const clock = start.clock ?? (start.time === undefined ? end.clock : undefined) ?? floating;
	const from = instantAt(start, clock);
	let to = instantAt(end, clock) + exact;
	// A start that a clock change skipped can be pushed up to or past its end; it keeps its length.
	if (to <= from && end.clock === start.clock && start.offset === end.offset && !exact) {
		to = from + wallOf(end) - wallOf(start);
	}
	return { start: new Date(Math.min(from, to)), end: new Date(Math.max(from, to)) };
}
