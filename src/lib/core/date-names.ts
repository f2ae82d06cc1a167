import { DAY_MS, localDay, type Day } from './day.js';
import { english } from './english.js';
import type { TimeInput } from './event.js';
import { Formats } from './formats.js';
import { dateFormatter, getDefaultLocale, plainSpaces, readLocale } from './intl.js';
import { resolveLabels } from './labels.js';
import { readInstant } from './read-time.js';
import { getZone } from './zone.js';

/** A date's weekday in the runtime's zone: `Mon`. */
export function weekdayShort(date: TimeInput, locale?: string): string {
	return formatDay(readLocalDay(date), { weekday: 'short' }, locale);
}

/** A date's weekday in the runtime's zone: `Monday`. */
export function weekdayLong(date: TimeInput, locale?: string): string {
	return formatDay(readLocalDay(date), { weekday: 'long' }, locale);
}

/** A date's month in the runtime's zone: `Feb`. */
export function monthShort(date: TimeInput, locale?: string): string {
	return formatDay(readLocalDay(date), { month: 'short' }, locale);
}

/** A date's month in the runtime's zone: `February`. */
export function monthLong(date: TimeInput, locale?: string): string {
	return formatDay(readLocalDay(date), { month: 'long' }, locale);
}

/** A date's day in the runtime's zone: `Mon, Feb 16`. */
export function fmtDay(date: TimeInput, locale?: string): string;
/** A date's day as seen from `today`: `Tomorrow · Feb 16`, or `Tomorrow` when `short`. */
export function fmtDay(
	date: TimeInput,
	today: Date | number,
	options?: { short?: boolean },
	locale?: string
): string;
export function fmtDay(
	date: TimeInput,
	second?: TimeInput,
	options?: { short?: boolean },
	locale?: string
): string {
	const day = readLocalDay(date);
	const month = options?.short ? undefined : 'short';
	if (typeof second === 'string') locale = second;
	else if (second !== undefined) {
		const near = (['yesterday', 'today', 'tomorrow'] as const)[day - readLocalDay(second) + 1];
		if (near) {
			const formats = formatsFor(locale);
			const word = resolveLabels(english, formats)[near];
			return month ? `${word} · ${formats.day(day, 'monthDate')}` : word;
		}
	}
	return formatDay(day, { weekday: 'short', month, day: 'numeric' }, locale);
}

/** A date's clock time in the runtime's zone: `2:30 PM` or `14:30`. */
export function fmtTime(date: TimeInput, locale?: string): string {
	const local = readDate(date);
	return formatsFor(locale).time(local.getHours() * 60 + local.getMinutes());
}

/** The seven days from a date on: `Feb 16 – 22, 2026`. */
export function fmtWeekRange(weekStart: TimeInput, locale?: string): string {
	const first = readLocalDay(weekStart);
	return formatsFor(locale).days(first, first + 6, 'medium');
}

function readDate(date: TimeInput): Date {
	return new Date(readInstant(date, getZone(), 'The date'));
}

function readLocalDay(date: TimeInput): Day {
	return localDay(readDate(date));
}

function formatsFor(locale: string | undefined): Formats {
	return new Formats(readLocale(locale || getDefaultLocale()));
}

function formatDay(day: Day, options: Intl.DateTimeFormatOptions, locale?: string): string {
	return plainSpaces(dateFormatter(locale || getDefaultLocale(), options).format(day * DAY_MS));
}
