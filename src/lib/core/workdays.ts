import { dayFromParts, dayParts, weekday, type Day } from './day.js';
import type { TimeInput } from './event.js';
import { readDay } from './read-time.js';
import { readWeekdays } from './time-of-day.js';
import { getZone } from './zone.js';

/** The days on which nobody works. */
export interface WorkdayOptions {
	/** Days, or `MM-DD` for every year, each alone or as the `date` of an object. */
	holidays?: readonly (TimeInput | { date: TimeInput })[];
	/** ISO weekdays, with 0 also Sunday; Saturday and Sunday by default. */
	weekendDays?: readonly number[];
}

/** How many working days lie between two days, in either order, both included. */
export function countWorkdays(
	from: TimeInput,
	to: TimeInput,
	options: WorkdayOptions = {}
): number {
	const ends = [readDay(from, getZone(), 'from'), readDay(to, getZone(), 'to')];
	const [first, last] = ends.sort((a, b) => a - b);
	const weekend = new Set(readWeekdays(options.weekendDays ?? [6, 7], 'weekendDays'));
	const works = (day: Day): boolean => day >= first && day <= last && !weekend.has(weekday(day));

	const weeks = Math.floor((last - first + 1) / 7);
	let count = weeks * (7 - weekend.size);
	for (let day = first + weeks * 7; day <= last; day++) if (works(day)) count++;

	const holidays = (options.holidays ?? []).flatMap((holiday) =>
		holidayDays(dateOf(holiday), first, last)
	);
	return count - new Set(holidays.filter(works)).size;
}

function holidayDays(holiday: unknown, first: Day, last: Day): Day[] {
	const yearly = typeof holiday === 'string' && /^\d\d-\d\d$/.test(holiday.trim());
	// 2000 was a leap year, so every date that exists at all exists in it.
	const day = readDay(yearly ? `2000-${holiday.trim()}` : holiday, getZone(), 'The holiday');
	if (!yearly) return [day];
	const [, month, date] = dayParts(day);
	const days: Day[] = [];
	for (let year = dayParts(first)[0]; year <= dayParts(last)[0]; year++) {
		const inYear = dayFromParts(year, month, date);
		if (dayParts(inYear)[1] === month) days.push(inYear);
	}
	return days;
}

function dateOf(holiday: unknown): unknown {
	const date = (holiday as { date?: unknown } | undefined)?.date;
	// A Day.js value has a `date` method, and must not be mistaken for a `{ date }` object.
	return date === undefined || typeof date === 'function' ? holiday : date;
}
