import { DAY_MINUTES, weekday, type Day } from '../core/day.js';
import type { TimeInput } from '../core/event.js';
import { readDay } from '../core/read-time.js';
import { readHour, readWeekdays } from '../core/time-of-day.js';
import type { Zone } from '../core/zone.js';

/** Time that cannot be booked; hours are `12.5`, `'12:30'` or `'2:30 PM'`. */
export interface BlockedSlot {
	start: number | string;
	/** An end before the start is on the next day. */
	end: number | string;
	/** ISO weekdays; every day if neither this nor `date` is given. */
	day?: number | readonly number[];
	date?: TimeInput;
	/** One resource or several; all if none is given. */
	resourceId?: string | number | readonly (string | number)[];
	label?: string;
	kind?: 'blocked' | 'reserved' | 'offHours' | 'disabled';
}

/** The hours in which work is done, on ISO weekdays or on every day. */
export interface WorkingHours {
	start: number | string;
	end: number | string;
	days?: readonly number[];
}

/** Wall minutes of one day, the end exclusive. */
export interface Minutes {
	from: number;
	to: number;
}

/** The minutes that repeating hours take up on a day. */
export type DailyHours = (day: Day) => Minutes[];

/** Reads hours that repeat by weekday or stand on one date; an error names them as `name`. */
export function readDailyHours(
	{ start, end, days, day = days, date }: Pick<BlockedSlot, 'day' | 'date'> & WorkingHours,
	zone: Zone,
	name: string
): DailyHours {
	const from = readHour(start, `${name}.start`);
	const to = readHour(end, `${name}.end`);
	if (from === to)
		throw new RangeError(`${name} ends when it starts: for a whole day, give 0 and 24`);
	const weekdays =
		day === undefined || day === null ? undefined : readWeekdays(day, `${name}: day`);
	const only = date ? readDay(date, zone, `${name}.date`) : undefined;
	const startsOn = (one: Day): boolean =>
		only === undefined ? (weekdays?.includes(weekday(one)) ?? true) : one === only;
	return (one) =>
		[
			{ from: 0, to: to < from && startsOn(one - 1) ? to : 0 },
			{ from, to: !startsOn(one) ? from : to < from ? DAY_MINUTES : to }
		].filter((part) => part.to > part.from);
}

/** The minutes of a day that lie outside the given ones, which may overlap and come in any order. */
export function minutesOutside(inside: readonly Minutes[]): Minutes[] {
	const gaps: Minutes[] = [];
	let reached = 0;
	for (const { from, to } of [...inside].sort((a, b) => a.from - b.from)) {
		gaps.push({ from: reached, to: from });
		reached = Math.max(reached, to);
	}
	return [...gaps, { from: reached, to: DAY_MINUTES }].filter(({ from, to }) => to > from);
}

/** Whether minutes leave none of a day open. */
export function fillsDay(closed: readonly Minutes[]): boolean {
	return !minutesOutside(closed).length;
}
