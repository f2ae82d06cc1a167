import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayFromParts, eachDay, MINUTE_MS } from '../core/day.js';
import { isLong, rangeOfDays, spanOf, touches } from '../core/span.js';
import { getZone } from '../core/zone.js';
import { groupByDay } from './by-day.js';
import { layoutDay } from './day-boxes.js';
import { layoutBars } from './lanes.js';
import { evenScale, hourMarks } from './time-scale.js';

const utc = getZone('UTC');
const whole = evenScale(0, 1440, 60);
const may12 = dayFromParts(2026, 5, 12);
const timed = (from, to, day = may12, zone = utc) => ({
	start: new Date(zone.instantAt(day, from * 60)),
	end: new Date(zone.instantAt(day, to * 60))
});
const boxesOf = (hours) =>
	layoutDay(
		hours.map((pair) => timed(...pair)),
		may12,
		utc,
		whole
	).boxes;

test('five chained events take three columns', () => {
	const boxes = boxesOf([
		[8, 13],
		[9, 15],
		[11, 17],
		[14, 20],
		[16, 21]
	]);
	expect(boxes.map(({ left }) => left * 3)).toEqual([0, 1, 2, 0, 1]);
});

test('a box widens over free columns', () => {
	const boxes = boxesOf([
		[8, 13],
		[8, 9],
		[8, 9],
		[10, 11],
		[14, 15]
	]);
	expect(boxes.map(({ width }) => width * 3)).toEqual([1, 1, 1, 2, 3]);
});

test('two five-minute events drawn taller stand side by side', () => {
	const boxes = boxesOf([
		[11, 11 + 1 / 12],
		[11 + 1 / 12, 11 + 2 / 12]
	]);
	expect(boxes).toMatchObject([
		{ left: 0, width: 0.5 },
		{ left: 0.5, width: 0.5 }
	]);
});

test('an event that ends at midnight is on one day; one that goes on is in two pieces', () => {
	const days = groupByDay([timed(22, 24), timed(21, 27)], [may12, may12 + 1], utc);
	expect([...days].map(([day, events]) => layoutDay(events, day, utc, whole).boxes)).toMatchObject([
		[
			{ top: 1260, bottom: 1440, ends: false },
			{ top: 1320, bottom: 1440, ends: true }
		],
		[{ top: 0, bottom: 180, starts: false, ends: true }]
	]);
});

test.each([
	['America/Santiago', '2026-09-06', '2026-09-06T13:00Z', 10],
	['America/Santiago', '2026-09-08', '2026-09-08T13:00Z', 10],
	['America/New_York', '2026-03-08', '2026-03-08T18:00Z', 14],
	['America/New_York', '2026-03-10', '2026-03-10T18:00Z', 14]
])('in %s on %s, %s is on the %i:00 line', (name, date, instant, hour) => {
	const event = { start: new Date(instant), end: new Date(instant) };
	const day = dayFromParts(...date.split('-').map(Number));
	expect(layoutDay([event], day, getZone(name), whole).boxes[0].top).toBe(hour * 60);
});

test('hour marks are the whole hours in sight', () => {
	expect(hourMarks({ from: 450, to: 600 })).toEqual([480, 540]);
});

const clockChanges = [
	['America/Santiago', 9, 6],
	['America/Santiago', 4, 5],
	['America/New_York', 3, 8],
	['America/New_York', 11, 1],
	['America/Havana', 11, 1],
	['America/Nuuk', 3, 29],
	['Australia/Lord_Howe', 4, 5],
	['Africa/Cairo', 10, 30],
	['Antarctica/Troll', 10, 25]
];
const places = fc.oneof(
	fc.constantFrom(...clockChanges),
	fc.tuple(
		fc.constantFrom(...Intl.supportedValuesOf('timeZone')),
		fc.integer({ min: 1, max: 12 }),
		fc.nat(28)
	)
);
const stretches = fc.array(
	fc.tuple(fc.nat(5 * 288), fc.oneof(fc.nat(6), fc.nat(60), fc.nat(600))),
	{
		size: 'max',
		maxLength: 80
	}
);
const scales = fc
	.tuple(fc.nat(12), fc.integer({ min: 13, max: 24 }), fc.integer({ min: 12, max: 200 }))
	.map(([from, to, size]) => evenScale(from * 60, to * 60, size));

test('in any zone no two boxes overlap and no event is lost', () => {
	const property = fc.property(places, stretches, scales, ([name, month, date], times, scale) => {
		const zone = getZone(name);
		const middle = dayFromParts(2026, month, date);
		const days = eachDay({ start: middle - 1, end: middle + 2 });
		const at = (step) => new Date(zone.instantAt(middle - 2) + step * 5 * MINUTE_MS);
		const events = times.map(([from, length]) => ({ start: at(from), end: at(from + length) }));
		const bars = layoutBars(events.filter(isLong), days, zone);
		const groups = groupByDay(
			events.filter((event) => !isLong(event)),
			days,
			zone
		);
		days.forEach((day, column) => {
			const { boxes, earlier, later } = layoutDay(groups.get(day), day, zone, scale);
			const strip = bars.filter(({ from, to }) => from <= column && column < to);
			const drawn = [...[...boxes, ...strip].map(({ event }) => event), ...earlier, ...later];
			const span = spanOf(rangeOfDays({ start: day, end: day + 1 }, zone), zone);
			const indexes = (list) => list.map((event) => events.indexOf(event)).sort();
			expect(indexes(drawn)).toEqual(indexes(events.filter((event) => touches(event, span))));
			const faulty = boxes.filter(
				(a) =>
					!(a.top >= 0 && a.bottom > a.top && a.bottom <= scale.length) ||
					!(a.width > 0 && a.left + a.width < 1 + 1e-9) ||
					boxes.some((b) => a !== b && overlap(a, b))
			);
			expect(faulty).toEqual([]);
		});
	});
	fc.assert(property, { seed: 1, numRuns: 400 });
});

function overlap(a, b) {
	const across = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
	return a.top < b.bottom && b.top < a.bottom && across > 1e-9;
}
