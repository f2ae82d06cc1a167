import { DAY_MS, HOUR_MS, startOfWeek, type Day } from '../../core/day.js';
import { fold } from '../../core/fold.js';
import type { Formats } from '../../core/formats.js';
import { dateFormatter } from '../../core/intl.js';
import { monthsOfYear } from '../../core/months.js';

/** The numbers and recognised words of a typed date. */
export interface Tokens {
	/** Each run of digits, in ASCII. */
	numbers: string[];
	/** A month that was named, from 1. */
	month?: number;
	/** 0 for a word such as AM, 12 for PM. */
	meridiem?: number;
}

/** Folds letter case and accents, and turns the locale's digits into ASCII ones. */
export function normalizeText(text: string, formats: Formats): string {
	const own = [...formats.digits('0123456789')];
	return fold(text)
		.replace(/[^ -~]/gu, (sign) => (own.includes(sign) ? `${own.indexOf(sign)}` : sign))
		.trim();
}

/** Turns "from 1 to 5 May" into "1 - 5 May". `Intl` does not know these words. */
export function rangeWordsToDash(text: string): string {
	return text.replace(
		/^(?:(?:from|vo[mn]|du|d[ae]l?|od|van) )?(.+?)(?: (?:to|until|till?|through|bis|au|al|ate|hasta|do|tot) |[至到])/,
		'$1 - '
	);
}

/** Makes a tokenizer for normalized text. It returns `undefined` for a word that is in no date. */
export function createTokenizer(
	formats: Formats,
	calendar: string,
	today: Day
): (text: string) => Tokens | undefined {
	const wordsOf = (text: string): string =>
		(normalizeText(text, formats).match(/[\p{L}\p{M}]+/gu) ?? []).join(' ');
	const write = (
		time: number,
		options: Intl.DateTimeFormatOptions,
		locale: string = formats.locale
	): Intl.DateTimeFormatPart[] =>
		dateFormatter(locale, { calendar, timeZone: 'UTC', ...options }).formatToParts(time);
	const valueOf = (parts: Intl.DateTimeFormatPart[], name?: string): string =>
		parts.map(({ type, value }) => (!name || type === name ? value : '')).join('');

	const names: [name: string, month: number][] = [];
	const fillers = ['st nd rd th er o r of at t h uhr 号 時 分 点 시 분'];
	monthsOfYear(today, calendar).forEach(({ start }, index) => {
		for (const month of ['long', 'short', 'numeric'] as const) {
			const weekday = month === 'long' ? month : 'short';
			for (const locale of [formats.locale, 'en']) {
				// Each month's sample is on another weekday, so all seven names are collected.
				const full = write(
					(startOfWeek(start + 7, 1) + index) * DAY_MS,
					{ weekday, year: 'numeric', month, day: 'numeric' },
					locale
				);
				const alone = valueOf(write(start * DAY_MS, { month }, locale));
				const inDate = valueOf(full, 'month');
				// Hebrew prefixes the month's name with its word for "in".
				const joined = valueOf(full)
					.split(' ')
					.find((word) => /^\p{L}/u.test(word) && word.endsWith(inDate));
				for (const name of [inDate, alone, joined ?? alone]) {
					if (/\d/.test(normalizeText(name, formats))) fillers.push(wordsOf(name));
					else names.push([wordsOf(name), index + 1]);
				}
				fillers.push(...full.map(({ type, value }) => (type === 'month' ? '' : wordsOf(value))));
			}
		}
	});
	for (const options of [
		{ dateStyle: 'long', timeStyle: 'short' },
		{ era: 'short', year: 'numeric' }
	] as const) {
		const parts = write(0, options).filter(({ type }) => /literal|era/.test(type));
		fillers.push(...parts.map(({ value }) => wordsOf(value)));
	}
	names.sort(([a], [b]) => b.length - a.length);
	const meridiems = [9, 21].map((hour) => {
		const parts = write(hour * HOUR_MS, { hour: 'numeric', minute: 'numeric', hourCycle: 'h12' });
		fillers.push(wordsOf(valueOf(parts, 'literal')));
		const letter = hour < 12 ? 'a' : 'p';
		return [wordsOf(valueOf(parts, 'dayPeriod')), `${letter} m`, `${letter}m`];
	});
	const known = normalizeText(fillers.join(' '), formats).split(' ');

	return (text) => {
		let words = ` ${wordsOf(text)} `;
		const take = (phrase: string): boolean =>
			!!phrase && words !== (words = words.replace(` ${phrase} `, ' '));
		// The Spanish "mar" is March only if no other month is named, and else Tuesday.
		const unambiguous = names.find(([name]) => !known.includes(name) && take(name));
		let month = (unambiguous ?? names.find(([name]) => take(name)))?.[1];
		const meridiem = meridiems.findIndex(
			(phrases, index) => phrases.some(take) || (/\d ?[ap]$/.test(text) && take('ap'[index]))
		);
		for (const word of words.split(' ')) {
			if (!word || known.includes(word)) continue;
			const completions = names.filter(([name]) => word.length > 2 && name.startsWith(word));
			if (!month && completions.length && completions.every(([, one]) => one === completions[0][1]))
				month = completions[0][1];
			else return;
		}
		return {
			numbers: text.match(/\d+/g) ?? [],
			month,
			meridiem: meridiem < 0 ? undefined : meridiem * 12
		};
	};
}

/** Returns the order of a format's fields by their initials, such as `['d', 'm', 'y']`. */
export function orderOf(format: Intl.DateTimeFormat): string[] {
	return format
		.formatToParts(0)
		.flatMap(({ type }) => (/^(year|month|day)$/.test(type) ? type[0] : []));
}
