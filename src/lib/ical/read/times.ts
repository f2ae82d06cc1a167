import { parseDateText, wallOf, type WrittenDate } from '../../core/date-text.js';
import { DAY_MS, dayFromParts, dayToDate } from '../../core/day.js';
import { show } from '../../core/errors.js';
import type { Placement } from '../../core/event.js';
import { readMoment } from '../../core/read-time.js';
import type { CalendarZones, ResolvedZone } from '../zones/calendar-zones.js';
import { parameterOf, type Property } from '../format/lines.js';
import type { Warn } from '../format/warnings.js';

/** A DATE or DATE-TIME value, with the zone of its TZID if it has one. */
export interface Time extends WrittenDate {
	tz?: ResolvedZone;
	/** The zones of the calendar that it is in. */
	zones: CalendarZones;
}

/** A DURATION value: calendar days, plus exact milliseconds. */
export interface Duration {
	days: number;
	exact: number;
}

const ZERO = 48;
// It takes only dates that every month has.
const BASIC_TIME = /^\d{4}(0[1-9]|1[0-2])(0[1-9]|1\d|2[0-8])T([01]\d|2[0-3])([0-5]\d){2}Z?$/;
// An M means minutes only after a T or hours; before them it would be months, which have no length.
const DURATION =
	/^P?(?:0+Y)?(?:0+M(?=.))?(?:T?(\d+)W)?(?:T?(\d+)D)?(?:(?=T|[\d.]+[HS]|[\d.]+M[\d.]+S)T?(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;

/** Reads one date or time of a property; throws if it is neither. */
export function readTime(text: string, property: Property, zones: CalendarZones, warn: Warn): Time {
	const { day, time: clock, offset } = parseBasic(text) ?? parseDateText(text);
	const time: Time = { day, time: clock, offset, tz: undefined, zones };
	if (!time.time && parameterOf(property, 'VALUE')?.toUpperCase() === 'DATE')
		return { day: time.day, zones };
	if (time.time === undefined) return time;
	const tzid = parameterOf(property, 'TZID');
	if (tzid) time.tz = zones.find(tzid, time.day);
	if (time.offset !== undefined) time.tz ??= zones.utc;
	else if (tzid && !time.tz)
		warn(property.line, `TZID ${show(tzid)} is not a known zone, so the time is read as local`);
	return time;
}

/** A fast path for the usual form of a time, such as `20260228T143000Z`. */
function parseBasic(text: string): WrittenDate | undefined {
	if (!BASIC_TIME.test(text)) return;
	const pairAt = (at: number): number =>
		text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 11 * ZERO;
	return {
		day: dayFromParts(pairAt(0) * 100 + pairAt(2), pairAt(4), pairAt(6)),
		time: (pairAt(9) * 3600 + pairAt(11) * 60 + pairAt(13)) * 1000,
		offset: text.length > 15 ? 0 : undefined
	};
}

/** Reads a duration such as `PT1H30M`; throws if it is none. */
export function readDuration(text: string): Duration {
	const plain = text.toUpperCase().replace(/[\s"]/g, '').replace(',', '.');
	const [, minus, unsigned] = /^([+-]?)(.*)/.exec(plain) as string[];
	const units = unsigned.replace(/^(?:PT)?(\d+):(\d\d)(?::(\d\d))?$/, 'T$1H$2M0$3S');
	const [found, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] =
		DURATION.exec(units) ?? [];
	if (!/\d/.test(found ?? '') || isNaN(+hours + +minutes + +seconds))
		throw new RangeError(`${show(text)} is not a duration, such as PT1H30M`);
	const sign = minus === '-' ? -1 : 1;
	return {
		days: sign * (+weeks * 7 + +days),
		exact: sign * Math.round((+hours * 3600 + +minutes * 60 + +seconds) * 1000)
	};
}

/** A time's instant; one with no zone of its own is read in the fallback. */
export function instantAt(time: Time, fallback: ResolvedZone = time.zones.floating): number {
	if (time.offset !== undefined) return wallOf(time) - time.offset;
	const { custom, zone } = time.tz ?? fallback;
	return (custom ?? zone).fromWall(wallOf(time));
}

/** Where a start and an end or duration put an event; swapped ends are put in order. */
export function placeBetween(start: Time, until?: Time | Duration): Placement {
	const { days, exact } = until && 'days' in until ? until : { days: 0, exact: 0 };
	const end = until && 'day' in until ? until : { ...start, day: start.day + days };
	// This throws for a duration that leads out of the calendar.
	readMoment(new Date(wallOf(end) + exact));
	if (start.time === undefined && end.time === undefined && exact % DAY_MS === 0) {
		const [first, last] = [start.day, end.day + exact / DAY_MS].sort((a, b) => a - b);
		return { start: dayToDate(first), end: dayToDate(Math.max(last, first + 1)), allDay: true };
	}
	const tz = start.tz ?? (start.time === undefined ? end.tz : undefined);
	const from = instantAt(start, tz);
	let to = instantAt(end, tz) + exact;
	// A clock change can push the start to or past the end. The event then keeps its length.
	if (to <= from && end.tz === start.tz && start.offset === end.offset && !exact) {
		to = from + wallOf(end) - wallOf(start);
	}
	return { start: new Date(Math.min(from, to)), end: new Date(Math.max(from, to)) };
}
