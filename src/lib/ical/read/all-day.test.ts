import { describe, expect, test } from 'vitest';
import { event, file, shown, zone } from '../../../../tests/support/ical-files.js';

const MARK = 'X-MICROSOFT-CDO-ALLDAYEVENT:TRUE';
const starts = (...parts) =>
	shown(file(...parts))
		.map((text) => text.split(' ')[0])
		.join(' ');

describe('an event that is marked all-day', () => {
	test.each([
		['Berlin', '20260607T220000Z', 'DTEND:20260608T220000Z', '06-08 06-09'],
		['Delhi', '20260607T183000Z', 'DTEND:20260609T183000Z', '06-08 06-10'],
		['Auckland', '20260107T110000Z', 'DTEND:20260108T110000Z', '01-08 01-09'],
		['Honolulu', '20260608T100000Z', 'DTEND:20260609T100000Z', '06-08 06-09'],
		['Berlin, as clocks change', '20260328T230000Z', 'DTEND:20260329T220000Z', '03-29 03-30'],
		['Chicago, up to 23:59', '20260608T050000Z', 'DTEND:20260609T045900Z', '06-08 06-09'],
		['no zone, with a duration', '20260608T000000', 'DURATION:P2D', '06-08 06-10'],
		['no zone, with no end', '20260608T000000', 'SUMMARY:', '06-08 06-09']
	])('has its dates when written in %s', (_, start, end, dates) => {
		expect(shown(file(event(`DTSTART:${start}`, end, MARK)))).toEqual([dates]);
	});

	test("takes the calendar's side of the date line", () => {
		const day = event('DTSTART:20260608T110000Z', 'DTEND:20260609T110000Z', MARK);
		expect(starts('X-WR-TIMEZONE:Pacific/Pago_Pago', day)).toBe('06-08');
	});

	test.each([
		['DTSTART:20260608T090000Z', 'DTEND:20260608T100000Z', MARK],
		['DTSTART:20260608T090000', 'DTEND:20260609T090000', MARK],
		['DTSTART:20260608T090000Z', 'DTEND:20260609T090000Z', MARK.replace('TRUE', 'FALSE')]
	])('keeps its times with %s, %s and %s', (...lines) => {
		expect(starts(event(...lines))).toBe('06-08T09:00');
	});

	test.each([':20260607T220000Z', ';TZID=Europe/Berlin:20260608T000000'])(
		'repeats on its own weekday, up to its last midnight, from DTSTART%s',
		(start) => {
			const rule = 'RRULE:FREQ=WEEKLY;BYDAY=MO;UNTIL=20260621T220000Z';
			expect(starts(event(`DTSTART${start}`, 'DURATION:P1D', rule, MARK))).toBe(
				'06-08 06-15 06-22'
			);
		}
	);
});

test.each([
	'DTEND:20260609T235959',
	'DTEND:20260609T170000',
	'DTEND:20260610T000000Z',
	'DTEND:20260610T040000Z',
	'DURATION:PT47H59M'
])('an event that starts on a date is all-day with %s', (end) => {
	expect(shown(file(event('DTSTART;VALUE=DATE:20260608', end)))).toEqual(['06-08 06-10']);
});

test.each(['20260610T035959Z', '20260609T215959Z', '20260609T235959Z'])(
	'all-day UNTIL=%s is the end of 9 June, in a calendar with no zone',
	(until) => {
		expect(starts(event('DTSTART:20260608', `RRULE:FREQ=DAILY;UNTIL=${until}`))).toBe(
			'06-08 06-09'
		);
	}
);

test('an all-day series that ends at its own first midnight, in UTC, has that one day', () => {
	const series = event('DTSTART;VALUE=DATE:20260608', 'RRULE:FREQ=YEARLY;UNTIL=20260607T220000Z');
	expect(starts(series)).toBe('06-08');
});

test.each([
	[';TZID=America/New_York:20260608T000000', '20260610T230000Z'],
	[';TZID=Asia/Tokyo:20260608T000000', '20260609T150000Z'],
	[':20260608T000000Z', '20260610T120000Z'],
	[':20260608T040000Z', '20260610T230000Z'],
	[':20260607T230000Z', '20260609T220000Z']
])('a marked series from DTSTART%s to %s ends on 10 June', (start, until) => {
	const series = event(`DTSTART${start}`, MARK, `RRULE:FREQ=DAILY;UNTIL=${until}`);
	expect(starts(series)).toBe('06-08 06-09 06-10');
});

test.each([
	['X-WR-TIMEZONE:Europe/Berlin', '20260610T085959Z'],
	['VERSION:2.0', '20260610T081437Z']
])("with %s, UNTIL=%s is no day's end, and stays on its date", (line, until) => {
	const series = event('DTSTART:20260608', `RRULE:FREQ=DAILY;UNTIL=${until}`);
	expect(starts(line, series)).toBe('06-08 06-09 06-10');
});

describe('an exception of an all-day series', () => {
	const daily = ['DTSTART:20260608', 'RRULE:FREQ=DAILY;COUNT=3'];

	test.each([
		':20260608T220000Z',
		':20260609T180000-0400',
		':20260608T120000Z',
		';TZID=UTC:20260608T150000',
		':20260609T070000Z',
		':20260609T235959Z',
		';TZID=Europe/Berlin:20260609T220000'
	])('names 9 June with %s', (time) => {
		expect(starts(event(...daily, `EXDATE${time}`))).toBe('06-08 06-10');
		const moved = event(`RECURRENCE-ID${time}`, 'DTSTART:20260612');
		expect(starts(event(...daily), moved)).toBe('06-08 06-10 06-12');
	});

	test("stays on its date at a time of day in the calendar's zone", () => {
		const series = event(...daily, 'EXDATE:20260609T140000Z');
		expect(starts('X-WR-TIMEZONE:America/New_York', series)).toBe('06-08 06-10');
	});

	test('is on the one day near it that the series has', () => {
		const weekly = ['DTSTART:20260608', 'RRULE:FREQ=WEEKLY;COUNT=2', 'RDATE:20260620'];
		expect(starts(event(...weekly, 'EXDATE:20260615T120000Z,20260620T120000Z'))).toBe('06-08');
	});

	test('adds the day whose midnight it is, also beside one of the rule', () => {
		expect(starts(event(...daily, 'RDATE:20260610T220000Z'))).toBe('06-08 06-09 06-10 06-11');
	});
});

describe("Exchange's UNTIL is the local midnight of the last day", () => {
	const rules = ['BYMONTH=3;BYDAY=-1SU', 'BYMONTH=10;BYDAY=-1SU'];
	const europe = zone('W. Europe Standard Time', '+0100', '+0200', ...rules);
	const west = zone('Azores Standard Time', '-0100', '+0000', ...rules);
	const mondays = ['DTSTART;VALUE=DATE:20260601', 'RRULE:FREQ=WEEKLY;UNTIL=20260614T220000Z'];

	test.each([
		['its one VTIMEZONE', [europe, event(...mondays)], '06-01 06-08 06-15'],
		['one of several', [west, europe, event(...mondays)], '06-01 06-08 06-15'],
		['no zone', [event(...mondays, MARK)], '06-01 06-08 06-15'],
		['a zone in which that is no midnight', [west, event(...mondays)], '06-01 06-08']
	])('in a file with %s', (_, parts, days) => {
		expect(starts(...parts)).toBe(days);
	});
});
