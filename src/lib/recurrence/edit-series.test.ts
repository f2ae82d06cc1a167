import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readEvent } from '../core/read-event.js';
import { getZone } from '../core/zone.js';
import { editSeries } from './edit-series.js';
import { expandEvents } from './expand.js';
import { scopeDates } from './scope-dates.js';

const timezone = 'Europe/Warsaw';
const zone = getZone(timezone);
const range = { start: new Date('2025-12-01'), end: new Date('2029-01-01') };
const expand = (...events) =>
	expandEvents(events.filter(Boolean), range, {
		timezone,
		onerror: (error) => {
			throw error;
		}
	});
const wall = (date) => new Date(zone.toWall(+date)).toISOString().slice(5, 16);
const starts = (...events) =>
	expand(...events).map(({ start, allDay }) =>
		allDay ? `${start.getMonth() + 1}/${start.getDate()}` : wall(start)
	);
const seriesOf = (rrule, more = {}) =>
	readEvent({ id: 's', title: 'Yoga', start: '2026-03-10T10:00', timezone, rrule, ...more }, zone);

function edit(series, index, patch, scope) {
	const { kept, added } = editSeries(series, expand(series)[index], patch, scope, zone);
	return [kept, added && { ...added, id: 't' }];
}

test('one occurrence changes alone, and moved back it is no exception any more', () => {
	const series = seriesOf('FREQ=WEEKLY;COUNT=3');
	const [moved] = edit(series, 1, { start: '2026-03-18T12:00' }, 'this');
	expect(starts(moved)).toEqual(['03-10T10:00', '03-18T12:00', '03-24T10:00']);
	expect(Object.keys(moved.overrides)).toEqual(['2026-03-17T09:00:00.000Z']);
	expect(edit(moved, 1, { start: '2026-03-17T10:00' }, 'this')[0].overrides).toBeUndefined();
	expect(edit(moved, 1, null, 'this')[0].overrides).toEqual({ '2026-03-17T09:00:00.000Z': null });
});

test('moving all to another weekday rewrites the rule and keeps the exceptions', () => {
	const overrides = {
		'2026-03-17T09:00:00.000Z': null,
		'2026-03-31T08:00:00.000Z': { title: 'Guest' }
	};
	const series = seriesOf('FREQ=WEEKLY;BYDAY=TU;UNTIL=20260331T080000Z', { overrides });
	const [moved] = edit(series, 1, { start: '2026-03-26T18:00' }, 'all');
	expect(moved.rrule).toBe('FREQ=WEEKLY;BYDAY=TH;UNTIL=20260402T160000Z');
	expect(expand(moved).map(({ start, title }) => `${wall(start)} ${title}`)).toEqual([
		'03-12T18:00 Yoga',
		'03-26T18:00 Yoga',
		'04-02T18:00 Guest'
	]);
});

test.each([
	['FREQ=MONTHLY;BYDAY=2TU;COUNT=3', '2026-03-11T10:00', ['03-11T10:00', '05-13T10:00']],
	[
		'FREQ=MONTHLY;BYDAY=TU;BYSETPOS=2;UNTIL=20260512',
		'2026-03-18T10:00',
		['03-18T10:00', '05-20T10:00']
	],
	['FREQ=MONTHLY;BYMONTHDAY=10;COUNT=3', '2026-03-30T09:00', ['03-30T09:00', '05-30T09:00']],
	['FREQ=MONTHLY;COUNT=3', '2026-03-01T10:00', ['03-01T10:00', '05-01T10:00']]
])('a month’s removed occurrence stays removed when %s moves', (rrule, start, expected) => {
	const [gapped] = edit(seriesOf(rrule), 1, null, 'this');
	expect(starts(...edit(gapped, 0, { start }, 'all'))).toEqual(expected);
});

test('all become all-day and timed again, and take a new rule or none', () => {
	const [gapped] = edit(seriesOf('FREQ=WEEKLY;UNTIL=20260324T090000Z'), 1, null, 'this');
	const [days] = edit(gapped, 1, { start: '2026-03-25' }, 'all');
	expect(starts(days)).toEqual(['3/11', '3/25']);
	expect(starts(...edit(days, 0, { start: '2026-03-11T08:00', allDay: false }, 'all'))).toEqual([
		'03-11T08:00',
		'03-25T08:00'
	]);
	expect(starts(...edit(gapped, 0, { rrule: 'FREQ=DAILY;COUNT=2' }, 'all'))).toEqual([
		'03-10T10:00',
		'03-11T10:00'
	]);
	expect(starts(...edit(gapped, 1, { rrule: undefined }, 'all'))).toEqual(['03-24T10:00']);
});

test('a new rule for the following occurrences does not start their count again', () => {
	const parts = edit(
		seriesOf('FREQ=WEEKLY;COUNT=4'),
		2,
		{ rrule: 'FREQ=DAILY;COUNT=4' },
		'following'
	);
	expect(starts(...parts)).toEqual(['03-10T10:00', '03-17T10:00', '03-24T10:00', '03-25T10:00']);
});

test('a move that the rule cannot say is refused with the reason', () => {
	const series = seriesOf('FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=7');
	expect(() => edit(series, 0, { start: '2026-03-25T10:00' }, 'all')).toThrow(/cannot be moved/);
});

const anySeries = fc
	.record({
		rule: fc.constantFrom(
			'DAILY;INTERVAL=3',
			'WEEKLY',
			'WEEKLY;INTERVAL=2;BYDAY=TU,SU',
			'WEEKLY;BYDAY=MO,TU,FR',
			'MONTHLY;BYDAY=2TU',
			'MONTHLY'
		),
		end: fc.constantFrom(';COUNT=9', ';UNTIL=20261231T000000Z'),
		start: fc.constantFrom('2026-03-10T10:00', '2026-03-10T23:30', '2026-03-10'),
		gaps: fc.array(fc.tuple(fc.nat(5), fc.constantFrom(null, { title: 'Guest' })), { maxLength: 3 })
	})
	.map(({ rule, end, start, gaps }) =>
		gaps.reduce(
			(series, [index, patch]) => edit(series, index, patch, 'this')[0],
			seriesOf(`FREQ=${rule}${end}`, { start })
		)
	);

test('a split changes the following occurrences and loses or moves none', () => {
	fc.assert(
		fc.property(anySeries, fc.nat(5), (series, index) => {
			const parts = edit(series, index, { location: 'Hall' }, 'following');
			expect(starts(...parts)).toEqual(starts(series));
			expect(expand(...parts).map(({ title, location }) => [title, location])).toEqual(
				expand(series).map(({ title }, place) => [title, place >= index ? 'Hall' : undefined])
			);
			expect(starts(...edit(series, index, null, 'following'))).toEqual(
				starts(series).slice(0, index)
			);
		}),
		{ seed: 6, numRuns: 150 }
	);
});

test('moving all keeps their number and titles, and puts the dragged one where it was dropped', () => {
	fc.assert(
		fc.property(
			anySeries,
			fc.nat(5),
			fc.integer({ min: -3, max: 3 }),
			fc.integer({ min: 0, max: 1 }),
			(series, index, days, hours) => {
				const old = expand(series);
				const from = old[index].start;
				const start = series.allDay
					? new Date(from.getFullYear(), from.getMonth(), from.getDate() + days)
					: new Date(zone.fromWall(zone.toWall(+from) + (days * 24 + hours) * 3_600_000));
				const moved = expand(...edit(series, index, { start }, 'all'));
				expect(moved.map(({ title }) => title)).toEqual(old.map(({ title }) => title));
				expect(moved[index].start).toEqual(start);
			}
		),
		{ seed: 6, numRuns: 200 }
	);
});

test.each([
	['FREQ=MONTHLY', '03-01', '02-28', '01-31 02-28 03-31 04-30'],
	['FREQ=MONTHLY', '04-01', '03-31', '01-31 02-28 03-31 04-30'],
	['FREQ=MONTHLY;BYMONTHDAY=1', '04-01', '03-30', '01-30 02-27 03-30 04-29'],
	['FREQ=MONTHLY', '03-01', '03-30', '02-28 03-30 04-30 05-30'],
	['FREQ=MONTHLY', '03-01', '03-31', '02-28 03-31 04-30 05-31']
])('%s moved from %s to %s loses no month', (rule, from, to, days) => {
	const series = seriesOf(`${rule};COUNT=4`, { start: '2026-02-01T10:00' });
	const index = +from.slice(0, 2) - 2;
	const [moved] = edit(series, index, { start: `2026-${to}T10:00` }, 'all');
	expect(starts(moved).join(' ').replaceAll('T10:00', '')).toBe(days);
	expect(starts(...edit(moved, index, { start: `2026-${from}T10:00` }, 'all'))).toEqual(
		starts(series)
	);
});

test('"the first weekday" moves to another time, but not to another day', () => {
	const rule = 'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1;COUNT=12';
	const series = seriesOf(rule, { start: '2026-04-01T10:00' });
	expect(starts(...edit(series, 0, { start: '2026-04-01T12:00' }, 'all'))[4]).toBe('08-03T12:00');
	for (const start of ['2026-03-31T10:00', '2026-04-02T10:00'])
		expect(() => edit(series, 0, { start }, 'all')).toThrow('cannot be moved');
});

test('several dates of a month move together, or not at all', () => {
	const series = seriesOf('FREQ=MONTHLY;BYMONTHDAY=14,28;UNTIL=20260501', {
		start: '2026-01-14T10:00'
	});
	expect(starts(...edit(series, 0, { start: '2026-01-17T10:00' }, 'all'))).toHaveLength(8);
	expect(() => edit(series, 0, { start: '2026-01-16T10:00' }, 'all')).toThrow('cannot be moved');
});

test('a new date with a new rule leaves the days that both rules have as they were', () => {
	const overrides = {
		'2026-03-16T09:00:00.000Z': null,
		'2026-03-23T09:00:00.000Z': { title: 'Guest' }
	};
	const until = 'UNTIL=20260324';
	const series = seriesOf(`FREQ=WEEKLY;BYDAY=MO,WE;${until}`, {
		start: '2026-03-09T10:00',
		overrides
	});
	const patch = { start: '2026-03-12T10:00', rrule: `FREQ=WEEKLY;BYDAY=MO,TH;${until}` };
	expect(
		expand(...edit(series, 1, patch, 'all')).map(({ start, title }) => `${wall(start)} ${title}`)
	).toEqual(['03-09T10:00 Yoga', '03-12T10:00 Yoga', '03-19T10:00 Yoga', '03-23T10:00 Guest']);
});

test.each([
	['following', ['03-10T08:00', '03-17T11:00', '03-24T11:00', '03-31T15:00']],
	['all', ['03-10T11:00', '03-17T11:00', '03-24T11:00', '03-31T15:00']]
])('the time that is set on a moved occurrence is saved for %s', (scope, expected) => {
	let series = seriesOf('FREQ=WEEKLY;COUNT=4', { start: '2026-03-10T08:00' });
	[series] = edit(series, 3, { start: '2026-03-31T15:00' }, 'this');
	[series] = edit(series, 1, { start: '2026-03-17T10:00' }, 'this');
	expect(starts(...edit(series, 1, { start: '2026-03-17T11:00' }, scope))).toEqual(expected);
});

test('a change to one occurrence leaves the keys of the others as they are spelled', () => {
	const overrides = { '2026-03-17': null, '2026-03-24 10:00': { title: 'Guest' } };
	const [changed] = edit(seriesOf('FREQ=WEEKLY;COUNT=4', { overrides }), 1, null, 'this');
	expect(changed.overrides).toEqual({ '2026-03-17': null, '2026-03-24T09:00:00.000Z': null });
});

test('the scopes of an endless series have a first date and no last, in the display zone', () => {
	const series = seriesOf('FREQ=WEEKLY', { overrides: { '2026-03-10': null } });
	const day = (date) => Date.parse(date) / 86_400_000;
	expect(scopeDates(series, expand(series)[1], getZone('Pacific/Honolulu'))).toEqual({
		this: { first: day('2026-03-23'), last: day('2026-03-23') },
		following: { first: day('2026-03-23') },
		all: { first: day('2026-03-16') }
	});
});
