import { expect, test } from 'vitest';
import { createRecurringAdapter } from './recurring.js';

const YOGA = { id: 'yoga', title: 'Yoga', dayOfWeek: 1, startTime: '18:00', endTime: '19:30' };

function load(overrides, { from = '2026-03-02', to = '2026-03-09', timezone = 'UTC' } = {}) {
	const errors = [];
	const events = createRecurringAdapter([{ ...YOGA, overrides }], { timezone }).peekEvents(
		{ start: new Date(from), end: new Date(to) },
		{ onerror: ({ message }) => errors.push(message) }
	);
	const times = events.map(
		({ start, end }) => `${start.toISOString().slice(5, 16)} ${end.toISOString().slice(8, 16)}`
	);
	return { events, errors, times };
}

test('null leaves one class out, and a status cancels one', () => {
	const overrides = { '2026-03-02': null, ' 2026/3/9 ': { status: 'Canceled', subtitle: 'Ill' } };
	const { events, errors } = load(overrides, { to: '2026-03-23' });
	expect(errors).toEqual([]);
	expect(events.map(({ id, status, subtitle }) => [id, status, subtitle])).toEqual([
		['yoga@2026-03-09', 'cancelled', 'Ill'],
		['yoga@2026-03-16', undefined, undefined]
	]);
});

test.each([
	[{ title: 'Yin' }, '03-02T18:00 02T19:30'],
	[{ startTime: '7 PM' }, '03-02T19:00 02T20:30'],
	[{ endTime: '20:00' }, '03-02T18:00 02T20:00'],
	[{ startTime: '23:00', endTime: '01:00' }, '03-02T23:00 03T01:00'],
	[{ start: '2026-03-04' }, '03-04T18:00 04T19:30'],
	[{ start: '2026-03-04T09:00', end: '2026-03-04T09:45' }, '03-04T09:00 04T09:45']
])('%j changes one class, which keeps its id and original start', (override, time) => {
	const { events, times } = load({ '2026-03-02': override });
	expect(times).toEqual([time]);
	expect(events[0]).toMatchObject({
		id: 'yoga@2026-03-02',
		originalStart: new Date('2026-03-02T18:00Z')
	});
	expect(events[0]).not.toHaveProperty('startTime');
	expect(events[0]).not.toHaveProperty('allDay');
});

test("a class shows in the week that it was moved to, at the timetable's wall time", () => {
	const overrides = { '2026-03-02': { start: '2026-04-01' } };
	const timezone = 'Europe/Warsaw';
	expect(load(overrides, { timezone }).times).toEqual([]);
	expect(load(overrides, { timezone, from: '2026-03-31', to: '2026-04-03' }).times).toEqual([
		'04-01T16:00 01T17:30'
	]);
});

test.each([
	[{ soon: null }, '"soon"'],
	[{ '2026-03-02': { startTime: 'late' } }, '"late"'],
	[{ '2026-03-02': 'cancelled' }, '"cancelled"'],
	[['2026-03-02'], 'a list']
])('%j is reported, and the class still shows', (overrides, named) => {
	const { errors, times } = load(overrides);
	expect(errors).toEqual([expect.stringMatching(/^Event "yoga": overrides /)]);
	expect(errors[0]).toContain(named);
	expect(times).toEqual(['03-02T18:00 02T19:30']);
});
