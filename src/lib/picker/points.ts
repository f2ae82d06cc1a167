import { DAY_MINUTES, DAY_MS, MINUTE_MS, dayToIso, type Day } from '../core/day.js';
import { show } from '../core/errors.js';
import { dayOf, instantOf, readMoment } from '../core/read-time.js';
import { parseTime } from '../core/time-of-day.js';
import type { Zone } from '../core/zone.js';
import type { PickerGranularity, PickerMode, PickerRange } from './options.js';

/** Wall minutes since 1970-01-01, in no zone; a time alone lies on that first day. */
export type Point = number;

/** The day that holds a point. */
export const dayAt = (point: Point): Day => Math.floor(point / DAY_MINUTES);

/** The minutes since midnight of a point. */
export const minuteAt = (point: Point): number => point - dayAt(point) * DAY_MINUTES;

/** Whether values have a time of day. */
export const hasTime = (granularity: PickerGranularity): boolean => granularity.endsWith('time');

/** Reads one date or time; a date alone gets the minute `unsaid`, and an error names it as `name`. */
export function readPoint(
	given: unknown,
	granularity: PickerGranularity,
	zone: Zone,
	name: string,
	unsaid: number = 0
): Point {
	try {
		if (granularity === 'time') return Math.min(parseTime(given as string), DAY_MINUTES - 1);
		const moment = readMoment(given);
		const wall = typeof moment !== 'number' && moment.offset === undefined;
		if (granularity !== 'datetime') {
			// Unlike an event's end, a bound at 24:00 or in the afternoon still names its own date.
			return (wall ? moment.day : dayOf(moment, zone)) * DAY_MINUTES;
		}
		const time = wall
			? moment.day * DAY_MS + (moment.time ?? unsaid * MINUTE_MS)
			: zone.toWall(instantOf(moment, zone));
		return Math.floor(time / MINUTE_MS);
	} catch (error) {
		throw new RangeError(`${name} ${(error as Error).message}`, { cause: error });
	}
}

/** A point as ISO text. */
export function writePoint(point: Point, granularity: PickerGranularity): string {
	const date = dayToIso(dayAt(point));
	const time = new Date(point * MINUTE_MS).toISOString().slice(-13, -8);
	return granularity === 'time' ? time : granularity === 'datetime' ? `${date}T${time}` : date;
}

/** The dates that a value holds, still unread; throws if its shape is another mode's. */
export function partsOfValue(value: unknown, mode: PickerMode): unknown[] {
	if (!value) return [];
	if (mode === 'multiple') return [value].flat();
	if (mode === 'single') return [value];
	const { start, end } = value as Partial<PickerRange>;
	if (typeof value === 'object' && !Array.isArray(value)) return start || end ? [start, end] : [];
	throw new TypeError(`value is ${show(value)}: a range is { start, end }`);
}
