import { DAY_MINUTES, weekday, type Day } from '../core/day.js';
import { show } from '../core/errors.js';
import type { TimeInput } from '../core/event.js';
import { readDay } from '../core/read-time.js';
import { readHour, readWeekdays } from '../core/time-of-day.js';
import type { WorkingHours } from '../core/working-hours.js';
import type { Zone } from '../core/zone.js';

export type { WorkingHours };

/** Time that cannot be booked. Without `start` and `end` it is whole days. */
export interface BlockedSlot extends Partial<Omit<WorkingHours, 'days'>> {
	/** ISO weekdays; every day if neither this nor `date` is given. */
	day?: number | readonly number[];
	date?: TimeInput;
	/** One resource or several, with those below them; all if none is given. */
	resourceId?: string | number | readonly (string | number)[];
	label?: string;
	kind?: 'blocked' | 'reserved' | 'offHours' | 'disabled';
}

/** Wall minutes from a day's midnight, the end exclusive. */
export interface Minutes {
	from: number;
	to: number;
}

/**
 * Parsed working hours, or a parsed blocked slot. `to` is over 1,440 if it ends on the next day.
 */
export interface DailyHours extends Minutes {
	weekdays?: number[];
	firstDay: Day;
	lastDay: Day;
}

/** Parses hours that repeat weekly or apply to certain dates. `name` is used in error messages. */
export function readDailyHours(
	hours: BlockedSlot & Partial<WorkingHours>,
	zone: Zone,
	name: string
): DailyHours {
	if (!hours || typeof hours !== 'object' || Array.isArray(hours))
		throw new TypeError(`${name} is ${show(hours)}, not hours such as { start: 9, end: 17 }`);
	const { start, end, date } = hours;
	const isWholeDay = isBlank(start) && isBlank(end);
	const from = isWholeDay ? 0 : readHour(start as string, `${name}.start`);
	const to = isWholeDay ? DAY_MINUTES : readHour(end as string, `${name}.end`);
	if (from === to)
		throw new RangeError(`${name} ends when it starts: for a whole day, give 0 and 24`);
	const dayIn = (field: 'date' | 'from' | 'until'): Day | undefined =>
		isBlank(hours[field]) ? undefined : readDay(hours[field], zone, `${name}.${field}`);
	const firstDay = dayIn('date') ?? dayIn('from') ?? -Infinity;
	const lastDay = dayIn('date') ?? dayIn('until') ?? Infinity;
	if (lastDay < firstDay)
		throw new RangeError(`${name}.until ${show(hours.until)} is before its from`);
	const days = hours.day ?? hours.days ?? undefined;
	const weekdays = days === undefined ? undefined : readWeekdays(days, `${name}: day`);
	return {
		from,
		to: to < from ? to + DAY_MINUTES : to,
		weekdays: date ? undefined : weekdays,
		firstDay,
		lastDay
	};
}

/** Whether a setting is undefined, null or empty text. */
export function isBlank(value: unknown): boolean {
	return value === undefined || value === null || value === '';
}

/** Whether some hours begin on a day. */
export function beginsOn({ weekdays, firstDay, lastDay }: DailyHours, day: Day): boolean {
	return day >= firstDay && day <= lastDay && (weekdays?.includes(weekday(day)) ?? true);
}

/** Returns the minutes of a day that some hours cover, including any that continue from the night before. */
export function minutesOn(hours: DailyHours, day: Day): Minutes[] {
	const { from, to } = hours;
	const parts: Minutes[] = [];
	if (to > DAY_MINUTES && beginsOn(hours, day - 1)) parts.push({ from: 0, to: to - DAY_MINUTES });
	if (from < DAY_MINUTES && beginsOn(hours, day))
		parts.push({ from, to: Math.min(to, DAY_MINUTES) });
	return parts;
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

/** Whether the closed minutes cover the whole day. */
export function fillsDay(closed: readonly Minutes[]): boolean {
	return !minutesOutside(closed).length;
}
