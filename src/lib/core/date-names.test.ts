import { afterEach, expect, test, vi } from 'vitest';
import {
	fmtDay,
	fmtTime,
	fmtWeekRange,
	monthLong,
	monthShort,
	weekdayLong,
	weekdayShort
} from './date-names.js';
import { setDefaultLocale } from './intl.js';

afterEach(() => {
	vi.unstubAllEnvs();
	setDefaultLocale('en-US');
});

test.each(['America/Los_Angeles', 'Pacific/Auckland'])(
	'a Date, a number and text read alike in %s',
	(zone) => {
		vi.stubEnv('TZ', zone);
		const date = new Date(2026, 1, 16, 16, 0);
		const writers = [
			weekdayShort,
			weekdayLong,
			monthShort,
			monthLong,
			fmtDay,
			fmtTime,
			fmtWeekRange
		];
		for (const value of [date, +date, '2026-02-16T16:00']) {
			expect(writers.map((write) => write(value))).toEqual([
				'Mon',
				'Monday',
				'Feb',
				'February',
				'Mon, Feb 16',
				'4:00 PM',
				'Feb 16 – 22, 2026'
			]);
		}
	}
);

test('a given locale wins over the default one', () => {
	setDefaultLocale('de');
	const date = new Date(2026, 1, 16, 14, 30);
	expect([weekdayLong(date), weekdayLong(date, 'fr'), fmtTime(date), fmtDay(date, 'fr')]).toEqual([
		'Montag',
		'lundi',
		'14:30',
		'lun. 16 févr.'
	]);
});

test('given today, near days are named, also across a clock change', () => {
	vi.stubEnv('TZ', 'America/New_York');
	const today = +new Date(2026, 2, 8);
	expect(fmtDay(new Date(2026, 2, 9), today)).toBe('Tomorrow · Mar 9');
	expect(fmtDay(new Date(2026, 2, 7), today, { short: true }, 'de')).toBe('Gestern');
	expect(fmtDay(new Date(2026, 2, 10), today)).toBe('Tue, Mar 10');
	expect(fmtWeekRange(new Date(2026, 11, 28))).toBe('Dec 28, 2026 – Jan 3, 2027');
});

test('an invalid date is refused', () => {
	expect(() => fmtTime(new Date(NaN))).toThrow(/The date is Invalid Date/);
});
