import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dayFromParts } from './day.js';
import { Formats } from './formats.js';
import { is24HourLocale, readLocale } from './intl.js';
import { parseTime } from './time-of-day.js';

const english = new Formats('en-US');
const day = dayFromParts(2026, 3, 21);

test("days are written in the locale's words, digits and calendar", () => {
	expect(english.day(day, 'spoken')).toBe('Saturday, March 21');
	expect(english.days(day, day + 6, 'medium')).toBe('Mar 21 – 27, 2026');
	expect(new Formats('ja').dateNumber(day)).toBe('21');
	expect(new Formats('fa-IR').dateNumber(day)).toBe('۱');
});

test('times follow the hour cycle, which can be overridden', () => {
	expect([english.time(0), english.time(780, true), english.time(1440)]).toEqual([
		'12:00 AM',
		'1 PM',
		'12:00 AM'
	]);
	expect([new Formats('de').time(0), new Formats('en-US', false).time(545)]).toEqual([
		'00:00',
		'09:05'
	]);
	expect(['en-US', 'en-GB', 'en-US-u-hc-h23'].map((locale) => is24HourLocale(locale))).toEqual([
		false,
		true,
		true
	]);
});

test('a range of times names a shared half of the day once', () => {
	expect(english.times(540, 630)).toBe('9 – 10:30 AM');
	expect(english.times(660, 780)).toBe('11 AM – 1 PM');
	expect(english.times(540, 1440 + 480)).toBe('9 AM – 8 AM');
});

test('any written time is read back as its minute', () => {
	fc.assert(
		fc.property(
			fc.nat(1439),
			fc.constantFrom('en-US', 'en-CA', 'de', 'fi'),
			fc.boolean(),
			(minute, locale, brief) => {
				expect(parseTime(new Formats(locale).time(minute, brief))).toBe(minute);
			}
		),
		{ seed: 1 }
	);
});

test('a length leaves out its empty units', () => {
	expect([0, 90, 1445].map((minutes) => english.duration(minutes, 'long'))).toEqual([
		'0 minutes',
		'1 hour 30 minutes',
		'1 day 5 minutes'
	]);
});

test('a POSIX locale is read, and a malformed one is named', () => {
	expect(readLocale('pl_PL.UTF-8')).toBe('pl-PL');
	expect(() => readLocale('not a locale')).toThrow(/Unknown locale "not a locale"/);
});

test("a week's headings and hour labels need five formatters, with the runtime's zone", async () => {
	vi.resetModules();
	const { Formats } = await import('./formats.js');
	const { monthSystem } = await import('./months.js');
	const { getZone } = await import('./zone.js');
	const { DateTimeFormat } = Intl;
	const built = vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(function (...args) {
		return new DateTimeFormat(...args);
	});
	onTestFinished(() => built.mockRestore());

	getZone(getZone().name).instantAt(day);
	monthSystem('en-US');
	const formats = new Formats('en-US');
	formats.days(day, day + 6, 'medium');
	for (const style of ['weekday', 'spoken']) formats.day(day, style);
	expect([formats.dateNumber(day), formats.time(540, true)]).toEqual(['21', '9 AM']);
	expect(built).toHaveBeenCalledTimes(5);
});
