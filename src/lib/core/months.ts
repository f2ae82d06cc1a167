import { DAY_MS, dayParts, type Day, type DayRange } from './day.js';
import { dateFormatter, localeDefaults } from './intl.js';

const GREGORIAN_MONTHS = /^(gregory|iso8601|buddhist|japanese|roc)$/;

/** The calendar system whose months a locale uses; `gregory` for all that share those months. */
export function monthSystem(locale: string): string {
	const { calendar } = localeDefaults(locale);
	return GREGORIAN_MONTHS.test(calendar) ? 'gregory' : calendar;
}

/** The month that holds a day, in a calendar system. */
export function monthOf(day: Day, system: string): DayRange {
	const startOf = (inside: Day): Day => inside - partsOf(inside, system).date + 1;
	const start = startOf(day);
	// The Coptic and Ethiopic years end in a month of five or six days.
	const early = startOf(start + 7);
	return { start, end: early === start ? startOf(start + 31) : early };
}

/** The months of the year that holds a day. */
export function monthsOfYear(day: Day, system: string): DayRange[] {
	const { year } = partsOf(day, system);
	const inYear = (other: Day): boolean => partsOf(other, system).year === year;
	const months = [monthOf(day, system)];
	while (inYear(months[0].start - 1)) months.unshift(monthOf(months[0].start - 1, system));
	for (let { end } = months[months.length - 1]; inYear(end); { end } = months[months.length - 1]) {
		months.push(monthOf(end, system));
	}
	return months;
}

/** Adds months to a day; a date that the target month lacks becomes its last day. */
export function addMonths(day: Day, count: number, system: string): Day {
	let month = monthOf(day, system);
	const offset = day - month.start;
	for (let left = Math.abs(count); left > 0; left--) {
		month = monthOf(count > 0 ? month.end : month.start - 1, system);
	}
	return Math.min(month.start + offset, month.end - 1);
}

function partsOf(day: Day, calendar: string): { year: number; date: number } {
	if (calendar === 'gregory') {
		const [year, , date] = dayParts(day);
		return { year, date };
	}
	const formatter = dateFormatter('en-US', { calendar, year: 'numeric', day: 'numeric' });
	const parts = formatter.formatToParts(day * DAY_MS);
	const read = (name: RegExp): number => Number(parts.find(({ type }) => name.test(type))?.value);
	return { year: read(/^(year|relatedYear)$/), date: read(/^day$/) };
}
