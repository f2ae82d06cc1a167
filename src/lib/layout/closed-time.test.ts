import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Schedule } from '../availability/schedule.js';
import { getZone } from '../core/zone.js';
import { closedRanges } from './closed-time.js';
import { evenScale } from './time-scale.js';

const MONDAY = Date.UTC(2026, 4, 11) / 864e5;
const zone = getZone('UTC');
const days = [0, 1, 2, 3, 4, 5, 6].map((day) => MONDAY + day);
const hour = fc.integer({ min: 0, max: 23 });
const hours = fc
	.record({ start: hour, end: hour, days: fc.subarray([1, 2, 3, 4, 5, 6, 7]) })
	.filter(({ start, end }) => start !== end);

test('an hour is shaded exactly when an event in it is out of hours or blocked, also past midnight', () => {
	const lists = fc.array(hours, { maxLength: 3 });
	fc.assert(
		fc.property(lists, lists, hour, (workingHours, blockedSlots, from) => {
			const schedule = new Schedule({ workingHours, blockedSlots }, zone);
			const track = { days, scale: evenScale(from * 60, (from + 12) * 60, 1), zone, unit: 'hour' };
			const ranges = closedRanges(track, { from: 0, to: 1440, schedule, disabledDays: new Set() });
			for (let at = 0; at < 7 * 12; at++) {
				const start = (days[Math.floor(at / 12)] * 24 + from + (at % 12)) * 36e5;
				const event = { start: new Date(start), end: new Date(start + 36e5) };
				const here = ranges.filter((range) => range.from <= at && at < range.to);
				expect(here.some(({ slot }) => slot)).toBe(!!schedule.findBlock(event));
				expect(here.some(({ slot }) => !slot)).toBe(schedule.isOutsideHours(event));
			}
		}),
		{ seed: 1, numRuns: 40 }
	);
});

test('day columns show a holiday as one range, and only the days that are wholly closed', () => {
	const holiday = { from: '2026-05-12', until: '2026-05-14' };
	const schedule = new Schedule(
		{
			workingHours: { start: 9, end: 17, days: [1, 2, 3, 4, 5] },
			blockedSlots: [holiday, { start: 12, end: 13 }]
		},
		zone
	);
	const track = { days, scale: evenScale(0, 1440, 1), zone, unit: 'day' };
	expect(closedRanges(track, { from: 0, to: 1440, schedule, disabledDays: new Set() })).toEqual([
		{ from: 120, to: 168, kind: 'off' },
		{ from: 24, to: 96, kind: 'holiday', slot: holiday }
	]);
});
