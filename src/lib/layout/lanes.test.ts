import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayToDate } from '../core/day.js';
import { getZone } from '../core/zone.js';
import { assignLanes, fitBars, layoutBars } from './lanes.js';

test('a bar skips hidden days and says where it is cut', () => {
	const allDay = (from, to) => ({ start: dayToDate(from), end: dayToDate(to), allDay: true });
	const events = [allDay(8, 12), allDay(12, 14), allDay(11, 15)];
	expect(layoutBars(events, [10, 11, 14, 15], getZone('Asia/Tokyo'))).toMatchObject([
		{ from: 0, to: 2, lane: 0, starts: false, ends: true },
		{ from: 1, to: 3, lane: 1, starts: true, ends: true }
	]);
});

test('bars take the fewest lanes, never overlap, and are shown or counted', () => {
	const rows = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { size: 'max', maxLength: 30 });
	const property = fc.property(rows, fc.integer({ min: 1, max: 6 }), (pairs, room) => {
		const bars = pairs.map(([from, more]) => ({ from, to: Math.min(from + more + 1, 7), lane: 0 }));
		const count = assignLanes(bars);
		const { shown, hidden } = fitBars(bars, 7, room);
		const depths = hidden.map((left, column) => {
			const lanes = (list) =>
				list.filter(({ from, to }) => from <= column && column < to).map(({ lane }) => lane);
			const all = lanes(bars);
			expect(new Set(all).size).toBe(all.length);
			expect(lanes(shown).length + left).toBe(all.length);
			expect(Math.max(-1, ...lanes(shown))).toBeLessThan(left ? room - 1 : room);
			expect(left > 0).toBe(Math.max(-1, ...all) >= room);
			return all.length;
		});
		expect(count).toBe(Math.max(...depths));
	});
	fc.assert(property, { seed: 1, numRuns: 200 });
});
