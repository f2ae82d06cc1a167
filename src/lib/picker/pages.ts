import { DAY_MS, eachDay, startOfWeek, type Day, type DayRange } from '../core/day.js';
import { dateFormatter } from '../core/intl.js';
import { monthOf, monthsOfYear } from '../core/months.js';

/** What one cell of a grid stands for. */
export type Level = 'day' | 'month' | 'year';

/** One grid: a month of days, a year of months, or twelve years. */
export interface Page extends DayRange {
	/** The first day of each cell; `null` fills a row. */
	rows: (Day | null)[][];
}

/** The number of the year that contains a day, in a calendar system. */
export function yearNumber(day: Day, calendar: string): number {
	const format = dateFormatter('en-US', { calendar, timeZone: 'UTC', year: 'numeric' });
	return +/\d+/.exec(format.format(day * DAY_MS))![0];
}

/** The day, week, month or year that contains a day. */
export function unitOf(day: Day, unit: string, system: string, firstWeekday: number = 1): DayRange {
	if (unit === 'month') return monthOf(day, system);
	if (unit === 'year') {
		const months = monthsOfYear(day, system);
		return { start: months[0].start, end: months.at(-1)!.end };
	}
	const start = unit === 'week' ? startOfWeek(day, firstWeekday) : day;
	return { start, end: start + (unit === 'week' ? 7 : 1) };
}

/** The grid that contains a day. */
export function pageOf(day: Day, level: Level, system: string, firstWeekday: number): Page {
	if (level === 'day') {
		const month = monthOf(day, system);
		const days = eachDay({ start: startOfWeek(month.start, firstWeekday), end: month.end });
		const cells = days.map((one) => (one < month.start ? null : one));
		return { ...month, rows: inRows(cells, 7) };
	}
	const units = level === 'month' ? monthsOfYear(day, system) : twelveYears(day, system);
	const starts = units.map(({ start }) => start);
	return { start: starts[0], end: units.at(-1)!.end, rows: inRows(starts, 3) };
}

function twelveYears(day: Day, system: string): DayRange[] {
	const years = [unitOf(day, 'year', system)];
	for (let before = (yearNumber(day, system) + 11) % 12; before > 0; before--) {
		years.unshift(unitOf(years[0].start - 1, 'year', system));
	}
	while (years.length < 12) years.push(unitOf(years.at(-1)!.end, 'year', system));
	return years;
}

function inRows(cells: (Day | null)[], length: number): (Day | null)[][] {
	return Array.from({ length: Math.ceil(cells.length / length) }, (_, row) =>
		Array.from({ length }, (_, column) => cells[row * length + column] ?? null)
	);
}
