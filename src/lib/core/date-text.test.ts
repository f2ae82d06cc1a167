import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createMemoryAdapter } from '../adapters/memory.js';
import { parseDateText } from './date-text.js';
import { dayFromParts } from './day.js';
import { readDay, readInstant } from './read-time.js';
import { getZone } from './zone.js';

const read = (value) =>
	new Date(readInstant(value, getZone('Europe/Warsaw'), 'start')).toISOString();

test.each([
	'2026-07-17T12:00:00Z',
	'2026-07-17T12:00:00.000Z',
	'2026-07-17T12:00:00.0000000Z',
	'2026-07-17T12:00:00+00:00',
	'2026-07-17T12:00:00+0000',
	'2026-07-17 14:00:00+02',
	'2026-07-17 14:00:00 +0200',
	'2026-07-17 12:00:00 UTC',
	'2026-07-17T06:30−05:30',
	'2026-07-17T14:00+02:00[Europe/Warsaw]',
	'20260717T120000Z',
	'2026-07-17T14:00',
	'\ufeff 2026-07-17\u00a014:00\r\n',
	'2026/7/17 2:00 pm',
	'17.07.2026 14:00',
	'7/17/2026, 2:00:00\u202fPM',
	'July 17, 2026 2 PM',
	'Fri, 17 Jul 2026 12:00:00 GMT',
	'Fri Jul 17 2026 05:00:00 GMT-0700 (Pacific Daylight Time)',
	'1784289600000',
	1784289600000,
	new Date(1784289600000),
	{ valueOf: () => 1784289600000 }
])('%j is noon UTC when read in Warsaw', (value) => {
	expect(read(value)).toBe('2026-07-17T12:00:00.000Z');
});

test.each([
	['03/04/2026', /ambiguous/],
	['3.4.2026 10:00', /ambiguous/],
	['2026-02-30', /does not exist/],
	['2026-13-01', /does not exist/],
	['2026-02-00', /does not exist/],
	['2026-02-28T25:00', /not an ISO date/],
	['2026-02-28T10:60', /not an ISO date/],
	['2026-02-28 13:00 pm', /not an ISO date/],
	['2026-02-28 10:00 EST', /not an ISO date/],
	['2026-02-28T10:00[Asia/Tokyo]', /not an ISO date/],
	['31/02', /"31\/02" is not an ISO date/],
	['', /not an ISO date/],
	[null, /start is missing/],
	[new Date(NaN), /Invalid Date/],
	[1e18, /years 1 to 9999/],
	[true, /not a Date/]
])('%j is refused', (value, message) => {
	expect(() => read(value)).toThrow(message);
});

test('24:00 is the next midnight, and 12 am the first', () => {
	expect(read('2026-07-17T24:00Z')).toBe('2026-07-18T00:00:00.000Z');
	expect(read('2026-07-17 12:00 am UTC')).toBe('2026-07-17T00:00:00.000Z');
});

test('whatever toISOString writes is read back to the millisecond', () => {
	const dates = fc.date({
		min: new Date('0001-01-01'),
		max: new Date('9999-12-31'),
		noInvalidDate: true
	});
	fc.assert(
		fc.property(dates, (date) => void expect(read(date.toISOString())).toBe(date.toISOString())),
		{ seed: 1, numRuns: 1000 }
	);
});

test('a date alone has no time, and is that day in any zone', () => {
	const day = dayFromParts(2026, 3, 15);
	expect(parseDateText('2026-03-15')).toEqual({ day });
	for (const name of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
		expect(readDay('2026-03-15', getZone(name), 'day')).toBe(day);
		expect(readDay(new Date('2026-03-15'), getZone(name), 'day')).toBe(day);
		expect(readDay(new Date(2026, 2, 15), getZone(name), 'day')).toBe(day);
	}
	expect(readDay(new Date('2026-03-14T20:07Z'), getZone('Asia/Tokyo'), 'day')).toBe(day);
});

test.each([1772618400, '1772618400', 1772618400.25, 946684800])(
	'%j looks like seconds',
	(value) => {
		expect(() => read(value)).toThrow(/^start is \d+(\.25)?, which looks like seconds/);
	}
);

test('early 1970 is stored and loaded as a Date, and seconds are reported', async () => {
	const [start, end] = [new Date('1970-02-01T10:00Z'), new Date('1970-02-01T11:00Z')];
	const adapter = createMemoryAdapter([
		{ id: 'old', start, end },
		{ id: 'seconds', start: 1772618400, end: 1772622000 }
	]);
	const onerror = vi.fn();
	const range = { start: new Date('1970-02-01'), end: new Date('1970-03-01') };
	expect(await adapter.fetchEvents(range, { onerror })).toMatchObject([{ id: 'old', start }]);
	expect(onerror.mock.calls).toMatchObject([[{ eventId: 'seconds', field: 'start' }]]);
});
