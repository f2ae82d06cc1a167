import { describe, expect, test, vi } from 'vitest';
import { dayToIso, localDay } from '../core/day.js';
import { EventInputError } from '../core/errors.js';
import { expandEvents } from './expand.js';

const range = (start, end) => ({ start: new Date(start), end: new Date(end) });
const YEAR = range('2026-01-01', '2027-01-01');

function expand(series, within = YEAR, timezone = 'UTC') {
	const errors = [];
	const onerror = (error) => errors.push(error);
	const events = expandEvents([{ id: 's', ...series }], within, { timezone, onerror });
	const starts = events.map(({ start, allDay }) =>
		allDay ? dayToIso(localDay(start)).slice(5) : start.toISOString().slice(5, 16)
	);
	return { events, errors, starts };
}

describe('zones', () => {
	test('Sundays at 15:00 in Sydney keep their wall time', () => {
		const series = { start: '2026-09-27T15:00', rrule: 'FREQ=WEEKLY;COUNT=3' };
		const wanted = ['09-27T05:00', '10-04T04:00', '10-11T04:00'];
		expect(expand({ ...series, timezone: 'Australia/Sydney' }).starts).toEqual(wanted);
		expect(expand(series, YEAR, 'Australia/Sydney').starts).toEqual(wanted);
	});

	test('in Warsaw 25 October comes once, and a Monday class stays on Monday', () => {
		const late = range('2026-10-18', '2026-10-27');
		const on = (rrule) =>
			expand({ start: '2026-10-05T00:30', rrule }, late, 'Europe/Warsaw').starts;
		expect(on('FREQ=WEEKLY')).toEqual(['10-18T22:30', '10-25T23:30']);
		expect(on('FREQ=DAILY').slice(5, 8)).toEqual(['10-23T22:30', '10-24T22:30', '10-25T23:30']);
	});

	test.each([
		['2026-03-07T02:30', 'DAILY', ['03-07T07:30', '03-08T07:30', '03-09T06:30']],
		['2026-10-31T01:30', 'DAILY', ['10-31T05:30', '11-01T05:30', '11-02T06:30']],
		['2026-11-01T06:30Z', 'DAILY', ['11-01T06:30', '11-02T06:30', '11-03T06:30']],
		['2026-03-08T01:00', 'HOURLY', ['03-08T06:00', '03-08T07:00']]
	])('a skipped time moves forward and a doubled one comes once: %s %s', (start, freq, wanted) => {
		const series = { start, rrule: `FREQ=${freq};COUNT=3` };
		expect(expand(series, YEAR, 'America/New_York').starts).toEqual(wanted);
	});

	test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('all-day dates hold in %s', (zone) => {
		for (const until of ['20260611', '20260611T000000Z', '20260611T235959Z']) {
			const series = { start: '2026-06-08', rrule: `FREQ=DAILY;BYHOUR=9;UNTIL=${until}` };
			expect(expand(series, YEAR, zone).starts).toEqual(['06-08', '06-09', '06-10', '06-11']);
		}
	});

	test.each(['20260609', '2026-06-09', '20260609T230000', '20260610T030000Z'])(
		'UNTIL=%s includes the evening of 9 June in New York',
		(until) => {
			const series = { start: '2026-06-08T23:00', rrule: `FREQ=DAILY;UNTIL=${until}` };
			expect(expand(series, YEAR, 'America/New_York').starts).toHaveLength(2);
		}
	);
});

describe('rules', () => {
	const start = '2026-01-05T09:00';

	test.each(
		[
			'RRULE:FREQ=WEEKLY;BYDAY=MO,WE;COUNT=3',
			' rrule : freq = weekly ; byday = we , mo, ; count=3;\r\n',
			'COUNT=3;;BYDAY=MO,WE,MO;\nX-NOTE=1;FREQ=WEEKLY',
			'FREQ=WEEKLY;BYDAY=MO,WE;COUNT=-1;UNTIL=20260112',
			'RRULE:FREQ=WEEKLY;COUNT=2\nRRULE:FREQ=DAILY;INTERVAL=2;COUNT=2',
			'FREQ=WEEKLY;COUNT=2\nFREQ=DAILY;INTERVAL=2;COUNT=2',
			[['FREQ=WEEKLY;COUNT=2', 'FREQ=DAILY;INTERVAL=2;COUNT=2']]
		].map((rrule) => [rrule].flat())
	)('reads %j', (rrule) => {
		expect(expand({ start, rrule }).starts).toEqual(['01-05T09:00', '01-07T09:00', '01-12T09:00']);
	});

	test.each([
		['FREQ=WEEKLY;UNTL=20261023', '"UNTL" is not a part'],
		['FREQ=DAILY;INTERVAL=0', 'INTERVAL=0'],
		['FREQ=DAILY;COUNT=1.5', 'COUNT=1.5'],
		['FREQ=DAILY;COUNT=2;COUNT=3', 'twice'],
		['FREQ=FORTNIGHTLY', 'FORTNIGHTLY'],
		['BYDAY=MO', 'no FREQ'],
		['FREQ=WEEKLY;BYDAY=MON', '"MON"'],
		['FREQ=WEEKLY;BYDAY=2MO', 'numbered BYDAY'],
		['FREQ=MONTHLY;BYMONTHDAY=0', 'BYMONTHDAY=0'],
		['FREQ=MONTHLY;BYMONTHDAY=1 2', '"1 2"'],
		['FREQ=DAILY;BYHOUR=', 'BYHOUR='],
		['FREQ=DAILY;UNTIL=20260230', 'does not exist'],
		['DTSTART:20260101T090000Z\nRRULE:FREQ=DAILY', '"DTSTART"'],
		[{ freq: 'weekly' }, 'an object, not text']
	])('reports %j, and other events show', (rrule, cause) => {
		const onerror = vi.fn();
		const inputs = [
			{ id: 's', start, rrule },
			{ id: 'plain', start }
		];
		expect(expandEvents(inputs, YEAR, { onerror }).map(({ id }) => id)).toEqual(['plain']);
		const [[error]] = onerror.mock.calls;
		expect(error).toBeInstanceOf(EventInputError);
		expect(error).toMatchObject({ eventId: 's', field: 'rrule' });
		expect(error.message).toContain(cause);
	});

	test('warns when nobody takes the error', () => {
		const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
		expandEvents([{ start: '2026-01-05', rrule: 'FREQ=HOURLY' }], YEAR);
		expect(warn.mock.calls[0][0].message).toContain('all-day');
		warn.mockRestore();
	});

	test.each(['YEARLY', 'DAILY;COUNT=2', 'SECONDLY;COUNT=2'])(
		'30 February never comes: %s',
		(freq) => {
			const series = { start, rrule: `FREQ=${freq};BYMONTH=2;BYMONTHDAY=30` };
			const found = expand(series, range('2026-01-01', '+200000-01-01'));
			expect(found).toMatchObject({ events: [], errors: [] });
		}
	);

	test('allows 10,000 occurrences in a range and refuses more', () => {
		expect(expand({ start, rrule: 'FREQ=SECONDLY;COUNT=10000' }).events).toHaveLength(10_000);
		for (const rrule of ['FREQ=SECONDLY;COUNT=10001', 'FREQ=SECONDLY']) {
			expect(expand({ start, rrule }).errors[0].message).toContain('over 10,000');
		}
	});

	test.each(['', ';COUNT=2000000000'])(
		'finds a series by the second from before 1970%s',
		(count) => {
			const series = { start: '1969-01-01T00:00', end: '1969-01-01T00:00' };
			const minutes = range('2026-01-01T00:00Z', '2026-01-01T00:02Z');
			const { starts } = expand({ ...series, rrule: `FREQ=SECONDLY;INTERVAL=60${count}` }, minutes);
			expect(starts).toEqual(['01-01T00:00', '01-01T00:01']);
		}
	);

	test('week 1 can start in December, and week 53 end in January', () => {
		const on = (by) =>
			expand(
				{ start: '2020-01-06', rrule: `FREQ=YEARLY;${by}` },
				range('2025-06-01', '2027-06-01')
			);
		expect(on('BYWEEKNO=1').starts).toEqual(['12-29', '01-04']);
		expect(on('BYWEEKNO=53;BYDAY=TH,SU').starts).toEqual(['12-31', '01-03']);
		const biennial = { start: '2024-12-30', rrule: 'FREQ=YEARLY;INTERVAL=2;BYWEEKNO=1' };
		expect(expand(biennial, range('2024-06-01', '2028-06-01')).starts).toEqual(['12-30', '01-04']);
	});
});

describe('occurrences', () => {
	const series = { title: 'Yoga', start: '2026-05-04T09:00', rrule: 'FREQ=WEEKLY', room: 4 };
	const week = range('2026-05-11', '2026-05-18');
	const withOverrides = (overrides) => expand({ ...series, overrides }, week, 'Europe/Paris');

	test('carry the fields of the series, but not its rule', () => {
		expect(withOverrides({ '2026-05-04T07:00Z': null }).events).toStrictEqual([
			{
				id: 's@2026-05-11T07:00:00.000Z',
				seriesId: 's',
				title: 'Yoga',
				room: 4,
				start: new Date('2026-05-11T07:00Z'),
				end: new Date('2026-05-11T08:00Z'),
				originalStart: new Date('2026-05-11T07:00Z')
			}
		]);
	});

	test.each([
		['2026-05-08T09:00', '2026-05-11T00:01', ['05-08T09:00', '05-15T09:00']],
		['2026-05-08T09:00', '2026-05-11T00:00', ['05-15T09:00']],
		['2026-05-08', '2026-05-12', ['05-08', '05-15']],
		['2026-05-08', '2026-05-11', ['05-15']]
	])('count when they reach into the range: %s to %s', (start, end, wanted) => {
		expect(expand({ ...series, start, end }, week).starts).toEqual(wanted);
	});

	test.each([
		'2026-05-11T07:00:00.000Z',
		'2026-05-11 09:00+0200',
		'2026-05-11T09:00:00',
		'20260511T070000Z',
		'2026-05-11',
		String(Date.parse('2026-05-11T07:00Z'))
	])('are removed or changed by the key %s', (key) => {
		expect(withOverrides({ [key]: null })).toMatchObject({ events: [], errors: [] });
		expect(withOverrides({ [key]: { title: 'Hot', id: 'x', seriesId: 'y' } }).events).toMatchObject(
			[{ id: 's@2026-05-11T07:00:00.000Z', seriesId: 's', title: 'Hot' }]
		);
	});

	test('move into and out of the range, keeping their id and length', () => {
		const { events } = withOverrides({
			'2026-05-11T07:00Z': { start: '2026-06-02T10:00' },
			'2026-08-03T07:00Z': { start: '2026-05-12T18:00', rrule: 'FREQ=DAILY' }
		});
		expect(events).toMatchObject([
			{
				id: 's@2026-08-03T07:00:00.000Z',
				end: new Date('2026-05-12T17:00Z'),
				originalStart: new Date('2026-08-03T07:00Z')
			}
		]);
		expect(events[0]).not.toHaveProperty('rrule');
	});

	test('are added by a key that the rule does not produce, or with no rule', () => {
		expect(withOverrides({ '2026-05-13T12:00Z': {} }).starts).toEqual([
			'05-11T07:00',
			'05-13T12:00'
		]);
		const listed = { start: '2026-05-04', overrides: { '2026-07-01': {}, '2026-08-01': null } };
		expect(expand(listed).starts).toEqual(['05-04', '07-01']);
	});

	test.each([{ soon: null }, { '2026-05-11': { end: 'late' } }, { '2026-05-11': false }])(
		'survive the unreadable override %j, which is reported',
		(overrides) => {
			const { starts, errors } = withOverrides(overrides);
			expect(starts).toEqual(['05-11T07:00']);
			expect(errors).toMatchObject([{ eventId: 's', field: 'overrides' }]);
			expect(errors[0].message).toContain(Object.keys(overrides)[0]);
		}
	);
});

test('overrides may be the JSON text of a database column', () => {
	const series = { start: '2026-03-02T09:00', rrule: 'FREQ=DAILY;COUNT=2' };
	expect(expand({ ...series, overrides: '{"2026-03-02":null}' }).starts).toEqual(['03-03T09:00']);
	expect(expand({ ...series, overrides: '{' }).errors).toMatchObject([{ field: 'overrides' }]);
});
