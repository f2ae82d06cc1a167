import { expect, test, vi } from 'vitest';
import { createRecurringAdapter } from './recurring.js';

const range = (start, end) => ({ start: new Date(start), end: new Date(end) });
const MARCH = range('2026-03-01', '2026-04-01');
const yoga = { id: 'y', title: 'Yoga', startTime: '07:00', endTime: '08:30' };

function peek(entry, within = MARCH, options = {}) {
	const adapter = createRecurringAdapter([{ ...yoga, ...entry }], { timezone: 'UTC', ...options });
	return adapter.peekEvents(within, { onerror: (error) => expect.unreachable(error.message) });
}
const dates = (events) => events.map(({ start }) => start.toISOString().slice(5, 10)).join(' ');
const times = (events) =>
	events.map(({ start, end }) =>
		[start, end].map((at) => at.toISOString().slice(11, 16)).join('-')
	);

test('gives occurrences with the display fields, at once or as a promise, and cannot write', async () => {
	const adapter = createRecurringAdapter([{ ...yoga, dayOfWeek: 1, tags: ['a'], data: { n: 1 } }]);
	const week = range('2026-03-01', '2026-03-08');
	const events = await adapter.fetchEvents(week, { timezone: 'Europe/Paris' });
	expect(events).toStrictEqual([
		{
			id: 'y@2026-03-02',
			seriesId: 'y',
			title: 'Yoga',
			tags: ['a'],
			data: { n: 1, recurringId: 'y' },
			start: new Date('2026-03-02T06:00Z'),
			end: new Date('2026-03-02T07:30Z'),
			originalStart: new Date('2026-03-02T06:00Z')
		}
	]);
	expect(adapter.peekEvents(MARCH, { timezone: 'Europe/Paris' })[0]).toEqual(events[0]);
	expect(Object.keys(adapter).sort()).toEqual(['fetchEvents', 'peekEvents']);
});

test.each([
	[{ dayOfWeek: [7, 3], until: '2026-03-08' }, '03-01 03-04 03-08'],
	[{ dayOfWeek: '0, 3', until: '2026-03-08', count: '', startDate: null }, '03-01 03-04 03-08'],
	[{ dayOfWeek: 2, interval: 2, startDate: '2026-02-16' }, '03-03 03-17 03-31'],
	[{ dayOfWeek: [1, 5], count: 3, startDate: '2026-02-25' }, '03-02 03-06'],
	[{ startDate: new Date(2026, 2, 19) }, '03-19 03-26'],
	[{ frequency: ' Daily', interval: '10', startDate: '2026-03-05' }, '03-05 03-15 03-25'],
	[{ frequency: 'daily', dayOfWeek: [6, 7], until: '2026-03-08' }, '03-01 03-07 03-08'],
	[{ frequency: 'monthly' }, '03-01'],
	[{ frequency: 'monthly', dayOfMonth: 15, startDate: '2026-01-20', count: 2 }, '03-15'],
	[{ frequency: 'daily', until: '2020-01-01' }, '']
])('repeats %j', (entry, wanted) => {
	expect(dates(peek(entry))).toBe(wanted);
});

test('a short month uses its last day', () => {
	const events = peek({ frequency: 'monthly', dayOfMonth: 31 }, range('2026-01-01', '2026-05-01'));
	expect(dates(events)).toBe('01-31 02-28 03-31 04-30');
});

test('mondayStart decides which Sunday an interval pairs with a Monday', () => {
	const entry = { dayOfWeek: [1, 7], interval: 2, startDate: '2026-03-02', count: 3 };
	expect(dates(peek(entry))).toBe('03-02 03-08 03-16');
	expect(dates(peek(entry, MARCH, { mondayStart: false }))).toBe('03-02 03-15 03-16');
});

test('with no startDate it repeats in both directions', () => {
	expect(dates(peek({ dayOfWeek: 1 }, range('1900-01-01', '1900-01-09')))).toBe('01-01 01-08');
	expect(dates(peek({ dayOfWeek: 1 }, range('2400-01-01', '2400-01-09')))).toBe('01-03');
});

test('the zone is the entry’s, else the adapter’s, else the display zone, else the runtime’s', () => {
	const first = (entry, own, timezone) =>
		createRecurringAdapter([{ ...yoga, startDate: '2026-03-10', ...entry }], {
			timezone: own
		}).peekEvents(MARCH, { timezone })[0].start;
	expect(first({ timezone: 'UTC' }, 'Asia/Tokyo')).toEqual(new Date('2026-03-10T07:00Z'));
	expect(first({}, 'Asia/Tokyo', 'UTC')).toEqual(new Date('2026-03-09T22:00Z'));
	expect(first({}, undefined, 'Europe/Paris')).toEqual(new Date('2026-03-10T06:00Z'));
	expect(first({})).toEqual(new Date(2026, 2, 10, 7));
});

test('a Monday class in Warsaw stays on Monday through October', () => {
	const entry = { dayOfWeek: 1, startTime: '00:30', endTime: '01:30', timezone: 'Europe/Warsaw' };
	const events = peek(entry, range('2026-10-15', '2026-11-01'));
	expect(dates(events)).toBe('10-18 10-25');
	expect(times(events)).toEqual(['22:30-23:30', '23:30-00:30']);
});

test('a night shift reaches into the range and ends at its wall time when clocks change', () => {
	const entry = { dayOfWeek: 6, startTime: '10 PM', endTime: '6:00 a.m.' };
	const events = peek(entry, range('2026-03-22', '2026-03-30'), { timezone: 'Europe/Paris' });
	expect(times(events)).toEqual(['21:00-05:00', '21:00-04:00']);
});

test('a skipped start moves forward on that day only, and keeps its length', () => {
	const entry = { startDate: '2026-03-29', startTime: '2:30', endTime: '3:00' };
	const events = peek(entry, range('2026-03-01', '2026-04-06'), { timezone: 'Europe/Paris' });
	expect(times(events)).toEqual(['01:30-02:00', '00:30-01:00']);
});

test('colours follow the schedule’s order, whichever range comes first', () => {
	const schedule = [
		{ ...yoga, startDate: '2027-01-04' },
		{ ...yoga, id: 'b', title: 'Box', frequency: 'monthly' }
	];
	const adapter = createRecurringAdapter(schedule, { palette: ['red', 'blue'], timezone: 'UTC' });
	expect(adapter.peekEvents(MARCH)).toMatchObject([{ title: 'Box', color: 'blue' }]);
});

test.each([
	[{ startTime: '25:00' }, 'startTime'],
	[{ startTime: undefined }, 'startTime'],
	[{ endTime: 'late' }, 'endTime'],
	[{ frequency: 'yearly' }, 'frequency'],
	[{ dayOfWeek: 8 }, 'dayOfWeek'],
	[{ dayOfWeek: [] }, 'dayOfWeek'],
	[{ frequency: 'monthly' }, 'dayOfWeek'],
	[{ frequency: 'monthly', dayOfMonth: 32 }, 'dayOfMonth'],
	[{ interval: 0, startDate: '2026-01-01' }, 'interval'],
	[{ interval: 2 }, 'interval'],
	[{ count: 8 }, 'count'],
	[{ startDate: '03/04/2026' }, 'startDate'],
	[{ startDate: '2026-03-02', until: '2026-03-01' }, 'until'],
	[{ timezone: 'Mars/Base' }, 'timezone'],
	[{ id: 'y' }, 'id']
])('reports %j, and the rest shows', (fault, field) => {
	const onerror = vi.fn();
	const bad = { ...yoga, id: 'bad', dayOfWeek: 2, ...fault };
	const adapter = createRecurringAdapter([{ ...yoga, frequency: 'monthly' }, bad]);
	expect(dates(adapter.peekEvents(MARCH, { timezone: 'UTC', onerror }))).toBe('03-01');
	expect(onerror.mock.calls).toMatchObject([[{ eventId: bad.id, field }]]);
});

test('warns when nobody takes the error, and refuses bad arguments at once', () => {
	const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
	expect(createRecurringAdapter([null]).peekEvents(MARCH)).toEqual([]);
	expect(warn).toHaveBeenCalledOnce();
	warn.mockRestore();
	expect(() => createRecurringAdapter({})).toThrow('Expected a list');
	expect(() => createRecurringAdapter([], { timezone: 'Mars/Base' })).toThrow('Mars/Base');
});
