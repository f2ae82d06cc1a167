import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY_MS, MINUTE_MS } from '../../core/day.js';
import { getZone } from '../../core/zone.js';
import { placementFor } from './placement.js';

const ZONES = ['UTC', 'Europe/Paris', 'America/Santiago', 'Australia/Lord_Howe', 'Asia/Kathmandu'];
// Each is the day before a clock change in one of the zones.
const DAYS = ['03-28', '04-04', '09-05', '10-03', '10-24'].map(
	(day) => Date.parse(`2026-${day}`) / DAY_MS
);

const gestures = fc
	.record({
		zone: fc.constantFrom(...ZONES).map((name) => getZone(name)),
		day: fc.constantFrom(...DAYS),
		snap: fc.constantFrom(1, 5, 15, 30, 60),
		minDuration: fc.constantFrom(0, 60),
		maxDuration: fc.constantFrom(120, Infinity),
		places: fc.array(fc.tuple(fc.nat(2), fc.nat(14399)), { minLength: 2, maxLength: 2 }),
		length: fc.integer({ min: 1, max: 600 })
	})
	.map(({ day, places, length, ...limits }) => {
		const [origin, slot] = places.map(([days, tenths]) => ({
			day: day + days,
			minute: tenths / 10
		}));
		const start = limits.zone.fromWall(origin.day * DAY_MS + Math.floor(origin.minute) * MINUTE_MS);
		const event = { start: new Date(start), end: new Date(start + length * MINUTE_MS) };
		return { origin, slot, event, steps: { ...limits, from: 0, to: 1440 } };
	});

const minutes = ({ start, end }) => (end - start) / MINUTE_MS;
const always = (check) => fc.assert(fc.property(gestures, check), { seed: 2026, numRuns: 500 });

test('a move keeps the length, and changes nothing back where it began', () => {
	always(({ origin, slot, event, steps }) => {
		const grab = { mode: 'move', slot: origin, event } as const;
		expect(minutes(placementFor(grab, slot, steps))).toBe(minutes(event));
		expect(placementFor(grab, origin, steps)).toMatchObject(event);
	});
});

test('a resize keeps the other end and the limits on length', () => {
	always(({ origin, slot, event, steps }) => {
		for (const [mode, kept] of [
			['resize-end', 'start'],
			['resize-start', 'end']
		] as const) {
			const place = placementFor({ mode, slot: origin, event }, slot, steps);
			expect(place[kept]).toEqual(event[kept]);
			expect(minutes(place)).toBeGreaterThanOrEqual(steps.minDuration || steps.snap);
			expect(minutes(place)).toBeLessThanOrEqual(steps.maxDuration);
		}
	});
});

test('a new event lies on the grid, within half a step of where the drag began', () => {
	always(({ origin, slot, steps }) => {
		const { start, end } = placementFor({ mode: 'create', slot: origin }, slot, {
			...steps,
			zone: getZone('UTC')
		});
		const step = steps.snap * MINUTE_MS;
		const pressed = origin.day * DAY_MS + origin.minute * MINUTE_MS;
		expect([+start % step, +end % step]).toEqual([0, 0]);
		expect(pressed).toBeGreaterThanOrEqual(+start - step / 2);
		expect(pressed).toBeLessThanOrEqual(+end + step / 2);
	});
});
