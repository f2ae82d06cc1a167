import fc from 'fast-check';
import { expect, test } from 'vitest';
import { getZone } from '../core/zone.js';
import { busyHours } from './busy-hours.js';

const between = (min, max) => fc.integer({ min, max });
const days = fc.constantFrom(
	['Europe/Berlin', '2026-05-13'],
	['Europe/Berlin', '2026-03-29'],
	['Europe/Berlin', '2026-10-25'],
	['America/Santiago', '2026-09-06'],
	['Australia/Lord_Howe', '2026-10-04'],
	['Antarctica/Troll', '2026-03-29']
);
const kinds = fc.constantFrom(
	{},
	{},
	{ status: 'cancelled' },
	{ allDay: true },
	{ freeBusyStatus: 'free' }
);

test('each real minute counts once, in the hour that the clock shows', () => {
	fc.assert(
		fc.property(
			days,
			fc.array(fc.tuple(between(-200, 1500), between(0, 300), kinds)),
			([name, date], spans) => {
				const zone = getZone(name);
				const day = Date.parse(date) / 864e5;
				const midnight = zone.instantAt(day);
				const events = spans
					.toSorted((a, b) => a[0] - b[0])
					.map(([from, length, kind], id) => ({
						id: `${id}`,
						title: '',
						start: new Date(midnight + from * 6e4),
						end: new Date(midnight + (from + length) * 6e4),
						...kind
					}));
				const busy = events.filter(
					(event) => !('status' in event || 'allDay' in event || 'freeBusyStatus' in event)
				);
				const wanted = Array.from({ length: 24 }, () => ({ minutes: 0, busy: 0 }));
				for (let at = midnight; at < zone.instantAt(day + 1); at += 6e4) {
					const hour = wanted[Math.floor(zone.minuteOf(at) / 60)];
					hour.minutes++;
					if (busy.some(({ start, end }) => at >= +start && at < +end)) hour.busy++;
				}
				const hours = busyHours(events as never[], day, zone);
				expect(hours).toMatchObject(wanted);
				for (const { level, busy, minutes } of hours) {
					expect(level === 0).toBe(busy === 0);
					expect(level === 4).toBe(busy > minutes * 0.75);
				}
			}
		),
		{ seed: 1, numRuns: 60 }
	);
});
