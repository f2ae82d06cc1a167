import { describe, expect, test } from 'vitest';
import { event, file, read, shown, zone } from '../../../../tests/support/ical-files.js';
import { expandEvents } from '../../recurrence/expand.js';
import { toICal } from '../write/calendar.js';

const starts = (source) => shown(source).map((text) => text.split(' ')[0]);

describe('times', () => {
	test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])(
		'dates stay the same in %s',
		(timezone) => {
			expect(shown(file(event('DTSTART:20260512', 'DTEND:20260513')), timezone)).toEqual([
				'05-12 05-13'
			]);
		}
	);

	const twice = (tzid) =>
		event(`DTSTART;TZID=${tzid}:20260115T100000`, 'RRULE:FREQ=MONTHLY;INTERVAL=6');
	test.each([
		'W. Europe Standard Time',
		'"Europe/Berlin"',
		'/mozilla.org/20050126_1/Europe/Berlin',
		'(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna'
	])('TZID=%s needs no VTIMEZONE', (tzid) => {
		expect(starts(file(twice(tzid)))).toEqual(['01-15T09:00', '07-15T08:00']);
	});

	test.each(['Customized Time Zone', 'Tokyo Standard Time'])(
		'%s is the zone that its VTIMEZONE matches',
		(tzid) => {
			const text = file(
				twice(tzid),
				zone(tzid, '+0100', '+0200', 'BYMONTH=3;BYDAY=-1SU', 'BYMONTH=10;BYDAY=-1SU')
			);
			expect(starts(text)).toEqual(['01-15T09:00', '07-15T08:00']);
			expect(read(text)).toMatchObject({
				events: [{ timezone: expect.stringMatching(/^Europe/) }],
				warnings: []
			});
		}
	);

	test('a VTIMEZONE like no real zone places events, and a series in it warns', () => {
		const odd = zone('Odd', '+0100', '+0200', 'BYMONTH=1;BYDAY=1SU', 'BYMONTH=2;BYDAY=1SU');
		expect(starts(file(odd, event('DTSTART;TZID=Odd:20260115T100000')))).toEqual(['01-15T08:00']);
		expect(read(file(odd, twice('Odd'))).warnings[0].message).toContain('no IANA zone');
	});

	test.each([
		[['DTSTART:20260328T120000', 'DURATION:P1DT1H'], '03-28T11:00 03-29T11:00'],
		[['DTSTART:20260105T120000Z', 'DTEND:20260105T100000Z'], '01-05T10:00 01-05T12:00'],
		[['DTSTART:20260105T120000Z'], '01-05T12:00 01-05T12:00'],
		[['DTSTART:20260105', 'DURATION:P1W'], '01-05 01-12'],
		[['DTSTART:20260329T023000', 'DTEND:20260329T030000'], '03-29T01:30 03-29T02:00'],
		[
			['DTSTART:20260105T000000', 'DTEND:20260106T000000', 'X-MICROSOFT-CDO-ALLDAYEVENT:TRUE'],
			'01-05 01-06'
		]
	])('%s is %s', (lines, wanted) => {
		expect(shown(file('X-WR-TIMEZONE:Europe/Paris', event(...lines)))).toEqual([wanted]);
	});
});

describe('series', () => {
	const daily = ['DTSTART:20260105T090000Z', 'RRULE:FREQ=DAILY;COUNT=4', 'SUMMARY:a'];

	test('a DTSTART off the rule is the first of COUNT', () => {
		const text = file(event('DTSTART:20260105', 'RRULE:FREQ=WEEKLY;BYDAY=WE;COUNT=3'));
		expect(starts(text)).toEqual(['01-05', '01-07', '01-14']);
	});

	test('a start at a skipped time does not move the rest', () => {
		const text = file(
			event('DTSTART;TZID=Europe/Paris:20260329T023000', 'RRULE:FREQ=DAILY;COUNT=2')
		);
		expect(starts(text)).toEqual(['03-29T01:30', '03-30T00:30']);
	});

	test('EXDATE takes any form, and RDATE a period', () => {
		const lines = [
			'EXDATE:20260106',
			'EXDATE;TZID=Asia/Tokyo:20260107T180000,20260108T180000',
			'RDATE;VALUE=PERIOD:20260201T100000Z/PT2H'
		];
		expect(shown(file(event(...daily, ...lines)))).toEqual([
			'01-05T09:00 01-05T09:00 a',
			'02-01T10:00 02-01T12:00 a'
		]);
	});

	test('the highest SEQUENCE wins, and an override holds only what differs', () => {
		const change = (sequence, title) =>
			event(
				'RECURRENCE-ID:20260106T090000Z',
				'DTSTART:20260106T090000Z',
				`SEQUENCE:${sequence}`,
				`SUMMARY:${title}`
			);
		const cancel = event('RECURRENCE-ID:20260107T090000Z', 'STATUS:CANCELLED');
		const { events } = read(
			file(
				change(2, 'new'),
				change(1, 'old'),
				cancel,
				event('DTSTART:20250101'),
				event(...daily, 'SEQUENCE:1')
			)
		);
		expect(events.map(({ overrides }) => overrides)).toEqual([
			{
				'2026-01-06T09:00:00.000Z': { title: 'new', ical: expect.anything() },
				'2026-01-07T09:00:00.000Z': { status: 'cancelled', ical: expect.anything() }
			}
		]);
	});

	test('THISANDFUTURE moves the rest, with its exceptions', () => {
		const later = event(
			'RECURRENCE-ID;RANGE=THISANDFUTURE:20260106T090000Z',
			'DTSTART:20260106T110000Z',
			'DURATION:PT1H',
			'SUMMARY:b'
		);
		expect(shown(file(event(...daily, 'EXDATE:20260107T090000Z'), later))).toEqual([
			'01-05T09:00 01-05T09:00 a',
			'01-06T11:00 01-06T12:00 b',
			'01-08T11:00 01-08T12:00 b'
		]);
	});

	test('overrides with no series, and events that share a UID or have none, get ids of their own', () => {
		const orphans = ['20260105', '20260106'].map((day) =>
			event(`RECURRENCE-ID:${day}`, `DTSTART:${day}`)
		);
		expect(read(file(...orphans)).events.map(({ id }) => id)).toEqual([
			'u@2026-01-05',
			'u@2026-01-06'
		]);
		const bare = ['BEGIN:VEVENT', 'DTSTART:20260105', 'END:VEVENT'];
		const text = file(event('DTSTART:20260105'), event('DTSTART:20260106'), bare, bare);
		expect(new Set(read(text).events.map(({ id }) => id)).size).toBe(4);
		expect(read(text)).toEqual(read(text));
	});
});

describe("a series in UTC repeats in the calendar's zone, unless its own dates say otherwise", () => {
	const weekly = ['DTSTART:20260323T090000Z', 'RRULE:FREQ=WEEKLY;COUNT=3'];
	const moved = event('RECURRENCE-ID:20260330T090000Z', 'DTSTART:20260331T120000Z');

	test.each([
		['no exception', event(...weekly), '03-23T09:00 03-30T08:00 04-06T08:00'],
		['a local EXDATE', event(...weekly, 'EXDATE:20260330T080000Z'), '03-23T09:00 04-06T08:00'],
		['an EXDATE in UTC', event(...weekly, 'EXDATE:20260330T090000Z'), '03-23T09:00 04-06T09:00'],
		['a change in UTC', [...event(...weekly), ...moved], '03-23T09:00 03-31T12:00 04-06T09:00'],
		[
			"UTC's weekday",
			event('DTSTART:20260113T233000Z', 'RRULE:FREQ=WEEKLY;BYDAY=TU;COUNT=2'),
			'01-13T23:30 01-20T23:30'
		]
	])('%s', (_, lines, expected) => {
		expect(starts(file('X-WR-TIMEZONE:Europe/Berlin', lines)).join(' ')).toBe(expected);
	});
});

test("Outlook's changed occurrence is found by its midnight, and keeps the series' title", () => {
	const series = event(
		'SUMMARY:Sync',
		'DTSTART;TZID=Europe/Berlin:20260105T100000',
		'RRULE:FREQ=WEEKLY;COUNT=2'
	);
	const moved = event(
		'RECURRENCE-ID;TZID=Europe/Berlin:20260112T000000',
		'DTSTART:20260113T120000Z'
	);
	expect(shown(file(series, moved))).toEqual([
		'01-05T09:00 01-05T09:00 Sync',
		'01-13T12:00 01-13T12:00 Sync'
	]);
});

test('EST has summer time if the file gives it one', () => {
	const april = event('DTSTART;TZID=EST:20260420T100000');
	const defined = zone('EST', '-0500', '-0400', 'BYMONTH=3;BYDAY=2SU', 'BYMONTH=11;BYDAY=1SU');
	expect([...starts(file(defined, april)), ...starts(file(april))]).toEqual([
		'04-20T14:00',
		'04-20T15:00'
	]);
});

test.each([
	['Europe/Berlin', '20260610T220000Z'],
	['Europe/Berlin', '20260611T235959Z'],
	['America/New_York', '20260612T035959Z'],
	['America/New_York', '20260611T000000Z'],
	['Pacific/Auckland', '20260610T120000Z']
])('in a calendar kept in %s, all-day UNTIL=%s is 11 June', (home, until) => {
	const series = event('DTSTART:20260608', `RRULE:FREQ=DAILY;UNTIL=${until}`);
	expect(starts(file(`X-WR-TIMEZONE:${home}`, series)).at(-1)).toBe('06-11');
});

test('a DATE that ends at 23:59 takes in its day', () => {
	const times = ['DTSTART;VALUE=DATE:20260608T000000', 'DTEND;VALUE=DATE:20260609T235959'];
	expect(shown(file(event(...times)))).toEqual(['06-08 06-10']);
});

test('THISANDFUTURE keeps what it does not state', () => {
	const series = event(
		'SUMMARY:Yoga',
		'DTSTART:20260608T100000Z',
		'DURATION:PT1H',
		'RRULE:FREQ=DAILY;COUNT=3'
	);
	const changed = (...lines) =>
		file(series, event('RECURRENCE-ID;RANGE=THISANDFUTURE:20260609T100000Z', ...lines));
	expect(shown(changed('DTSTART:20260609T120000Z', 'DURATION:PT2H')).at(-1)).toBe(
		'06-10T12:00 06-10T14:00 Yoga'
	);
	expect(shown(changed('STATUS:CANCELLED')).at(-1)).toBe('06-10T10:00 06-10T11:00 Yoga');
	expect(read(changed('STATUS:CANCELLED')).events.map(({ status }) => status)).toEqual([
		undefined,
		'cancelled'
	]);
});

test('a series that is too much work is left out by name, and the others load', () => {
	const days = Array.from({ length: 28 }, (_, day) => 20260201 + day);
	const dense = event('DTSTART:20260105T090000Z', 'RRULE:FREQ=SECONDLY', `EXDATE:${days}`);
	const { events, warnings } = read(
		file(dense, ['BEGIN:VEVENT', 'DTSTART:20260105', 'END:VEVENT'])
	);
	expect(events).toHaveLength(1);
	expect(warnings).toMatchObject([{ uid: 'u', message: expect.stringContaining('too much work') }]);
});

test.each([
	['CLASS:PRIVATE', { privacy: 'private' }],
	['class:confidential', { privacy: 'private' }],
	['CLASS:X-STAFF', { privacy: 'private' }],
	['CLASS:PUBLIC', { privacy: 'public' }],
	['TRANSP:TRANSPARENT', { freeBusyStatus: 'free' }],
	['TRANSP:OPAQUE', { freeBusyStatus: 'busy' }]
])('%s is %j, also when written again', (line, fields) => {
	const { events } = read(file(event('DTSTART:20260105', line)));
	expect(events).toMatchObject([fields]);
	expect(read(toICal([{ start: '2026-01-05', ...fields }])).events).toMatchObject([fields]);
});

test('a changed occurrence of a private series is private, unless it says otherwise', () => {
	const series = event('DTSTART:20260105', 'RRULE:FREQ=DAILY;COUNT=3', 'CLASS:PRIVATE');
	const changed = (day, ...lines) => event(`RECURRENCE-ID:${day}`, `DTSTART:${day}`, ...lines);
	const { events } = read(file(series, changed(20260106), changed(20260107, 'CLASS:PUBLIC')));
	const range = { start: new Date('2026-01-01'), end: new Date('2026-02-01') };
	expect(expandEvents(events, range).map(({ privacy }) => privacy)).toEqual([
		'private',
		'private',
		'public'
	]);
});
