import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayFromParts } from '../core/day.js';
import { getZone } from '../core/zone.js';
import { fillsDay, minutesOn, minutesOutside, readDailyHours } from './hours.js';

const monday = dayFromParts(2026, 3, 2);
function read(given) {
	const hours = readDailyHours(given, getZone('UTC'), 'slot');
	return (day) => minutesOn(hours, day);
}

test('hours over midnight end on the next day', () => {
	const on = read({ start: '10 PM', end: 6.5, day: 1 });
	expect([0, 1, 2].map((days) => on(monday + days))).toEqual([
		[{ from: 1320, to: 1440 }],
		[{ from: 0, to: 390 }],
		[]
	]);
	expect(minutesOutside(read({ start: 22, end: 6 })(monday))).toEqual([{ from: 360, to: 1320 }]);
});

test('an unreadable hour is named', () => {
	expect(() => read({ start: 9, end: 'late' })).toThrow(/slot\.end/);
});

test('hours of no length get a message, as they might mean a whole day', () => {
	expect(() => read({ start: '00:00', end: '12 AM' })).toThrow('slot ends when it starts');
});

test('weekdays are read under either name', () => {
	const on = read({ start: 12, end: 13, days: [2] });
	expect([on(monday), on(monday + 1)]).toEqual([[], [{ from: 720, to: 780 }]]);
});

test('slots fill a day when each of its hours is in one of them', () => {
	const hour = fc.integer({ min: 0, max: 4 }).map((quarter) => quarter * 360);
	const slots = fc.array(fc.record({ from: hour, to: hour }).filter(({ from, to }) => from < to));
	fc.assert(
		fc.property(slots, (closed) => {
			const isClosed = (at) => closed.some(({ from, to }) => from < at && at < to);
			expect(fillsDay(closed)).toBe([180, 540, 900, 1260].every(isClosed));
		}),
		{ seed: 3 }
	);
});
