import { DAY_MINUTES, MINUTE_MS, dayToIso, type Day } from '../core/day.js';
import type { PickerGranularity } from './options.js';

/** A point in wall time, as minutes since 1970-01-01. A time with no date lies on that first day. */
export type Point = number;

/** The day that contains a point. */
export const dayAt = (point: Point): Day => Math.floor(point / DAY_MINUTES);

/** The minutes since midnight of a point. */
export const minuteAt = (point: Point): number => point - dayAt(point) * DAY_MINUTES;

/** Whether values have a time of day. */
export const hasTime = (granularity: PickerGranularity): boolean => granularity.endsWith('time');

/** Writes a point as ISO text. */
export function writePoint(point: Point, granularity: PickerGranularity): string {
	const date = dayToIso(dayAt(point));
	const time = new Date(point * MINUTE_MS).toISOString().slice(-13, -8);
	return granularity === 'time' ? time : granularity === 'datetime' ? `${date}T${time}` : date;
}
