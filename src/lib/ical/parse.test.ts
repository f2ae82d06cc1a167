import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dayToIso, localDay } from '../core/day.js';
import { expandEvents } from '../recurrence/expand.js';
import { parseICal } from './parse.js';

const file = (...parts) => ['BEGIN:VCALENDAR', ...parts.flat(), 'END:VCALENDAR', ''].join('\r\n');
const event = (...lines) => ['BEGIN:VEVENT', 'UID:u', ...lines, 'END:VEVENT'];
const YEAR = { start: new Date('2026-01-01'), end: new Date('2027-01-01') };
const read = (source) => parseICal(source, { timezone: 'UTC' });

function shown(source, timezone = 'UTC') {
	const onerror = (error) => expect.unreachable(error.message);
	return expandEvents(read(source).events, YEAR, { timezone, onerror }).map((item) =>
		[item.start, item.end]
			.map((date) => (item.allDay ? dayToIso(localDay(date)) : date.toISOString()).slice(5, 16))
			.concat(item.title || [])
			.join(' ')
	);
}
const starts = (source) => shown(source).map((text) => text.split(' ')[0]);

function zone(tzid, standard, daylight, spring, autumn) {
	const part = (name, from, to, time, rule) =>
		`BEGIN:${name} DTSTART:16010101T${time} TZOFFSETFROM:${from} TZOFFSETTO:${to} RRULE:FREQ=YEARLY;${rule} END:${name}`.split(
			' '
		);
	return [
		'BEGIN:VTIMEZONE',
		`TZID:${tzid}`,
		...part('STANDARD', daylight, standard, '030000', autumn),
		...part('DAYLIGHT', standard, daylight, '020000', spring),
		'END:VTIMEZONE'
	];
}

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
				'2026-01-06T09:00:00.000Z': { title: 'new' },
				'2026-01-07T09:00:00.000Z': { status: 'cancelled' }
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

describe('files as they come', () => {
	const clean = file(event('DTSTART:20260105T090000Z', 'SUMMARY:Café\\, 5 €', ' \\nend'));
	const utf16 = Buffer.from(`\ufeff${clean}`, 'utf16le');

	test.each(
		Object.entries({
			'a byte-order mark': Buffer.from(`\ufeff${clean}`),
			'UTF-16': utf16,
			'UTF-16 with no mark': utf16.subarray(2),
			'big-endian UTF-16': Buffer.from(utf16).swap16(),
			'Windows-1252': Buffer.from(clean.replace('€', '\x80'), 'latin1'),
			'CR alone': clean.replaceAll('\n', ''),
			'blank lines': clean.replaceAll('\r\n', '\n\n'),
			'lower-case names': clean.replace(/^[A-Z]+:(V[A-Z]+)?/gm, (name) => name.toLowerCase()),
			'an indent': clean.replace(/^(?=.)/gm, '\t\t'),
			'two calendars': clean.trim() + clean
		})
	)('%s changes nothing', (_, source) => {
		expect(read(source)).toEqual({
			events: [expect.objectContaining({ ...read(clean).events[0], title: 'Café, 5 €\nend' })],
			warnings: []
		});
	});

	test('a fold between the bytes of a letter keeps the letter, and the line numbers', () => {
		const bytes = Buffer.from(file(event('DTSTART:20260105', 'SUMMARY:ż😀', 'oops')));
		for (const step of [1, 3, 4, 5]) {
			const at = bytes.indexOf('ż') + step;
			const folded = Buffer.concat([
				bytes.subarray(0, at),
				Buffer.from('\r\n '),
				bytes.subarray(at)
			]);
			expect(read(folded)).toMatchObject({ events: [{ title: 'ż😀' }], warnings: [{ line: 7 }] });
		}
	});

	test.each([
		['no colon', 'NAME:value'],
		['DTEND:20260231T100000', 'does not exist'],
		['DURATION:P1M', 'not a duration'],
		['DURATION:P99999999999D', 'years 1 to 9999'],
		['RRULE:FREQ=DAILY;UNTL=20260201', 'UNTL'],
		['RDATE:soon', 'soon'],
		['DTEND;TZID=Mars:20260105T100000', 'Mars']
	])('%s warns, and the event loads', (line, cause) => {
		const { events, warnings } = read(file(event('DTSTART:20260105T090000Z', line)));
		expect(events).toHaveLength(1);
		expect(warnings).toEqual([{ line: 5, uid: 'u', message: expect.stringContaining(cause) }]);
		expect(warnings[0].message).toMatch(/^Line 5, UID "u": /);
	});

	test('a broken event or a lost END does not take the next event with it', () => {
		const { events, warnings } = read(
			file(event('DTSTART:x').slice(0, -1), event('DTSTART:20260105'))
		);
		expect(events).toHaveLength(1);
		expect(warnings.map(({ line }) => line)).toEqual([2, 4]);
	});

	test.each([
		['<!DOCTYPE html><title>Sign in</title>', 'login page'],
		['', 'empty'],
		['PK\x03\x04', 'ZIP'],
		[new Uint8Array(51 * 2 ** 20), '50 MB'],
		[undefined, 'text or bytes']
	])('what is no calendar is refused (%#)', (source, cause) => {
		expect(() => read(source)).toThrow(cause);
	});

	test('damage anywhere gives events that expand, and never a crash', () => {
		const text = file(
			event(
				...[
					'DTSTART;TZID=Europe/Paris:20260105T090000',
					'DURATION:PT1H',
					'RRULE:FREQ=WEEKLY;COUNT=4',
					'RDATE:20260301T090000Z/PT1H'
				]
			),
			event('RECURRENCE-ID;RANGE=THISANDFUTURE:20260112T080000Z', 'DTSTART:20260113')
		);
		fc.assert(
			fc.property(
				fc.integer({ min: 17, max: text.length }),
				fc.nat(20),
				fc.string({ maxLength: 3 }),
				(at, cut, put) => {
					const damaged = text.slice(0, at) + put + text.slice(at + cut);
					expect(shown(damaged).length + read(damaged).warnings.length).toBeGreaterThan(0);
				}
			),
			{ seed: 6, numRuns: 300 }
		);
	});
});
