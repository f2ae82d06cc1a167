import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import {
	dayFromParts,
	dayParts,
	dayToDate,
	dayToIso,
	isoWeek,
	localDay,
	startOfWeek,
	weekday
} from './day.js';

afterEach(() => vi.unstubAllEnvs());

const days = fc.noBias(fc.integer({ min: dayFromParts(1, 1, 1), max: dayFromParts(9999, 12, 31) }));

test('a day survives its parts and its text, and knows its weekday', () => {
	fc.assert(
		fc.property(days, (day) => {
			const date = new Date(dayToIso(day));
			expect(dayFromParts(...dayParts(day))).toBe(day);
			expect(+date / 86_400_000).toBe(day);
			expect(weekday(day)).toBe(date.getUTCDay() || 7);
		}),
		{ seed: 1 }
	);
});

test('a week starts on the chosen weekday, at most six days back', () => {
	fc.assert(
		fc.property(days, fc.integer({ min: 1, max: 7 }), (day, first) => {
			expect(weekday(startOfWeek(day, first))).toBe(first);
			expect([0, 1, 2, 3, 4, 5, 6]).toContain(day - startOfWeek(day, first));
		}),
		{ seed: 1 }
	);
});

test.each(['America/Santiago', 'America/Havana', 'Pacific/Kiritimati', 'Asia/Beirut'])(
	'every day of a year survives being handed out in %s',
	(zone) => {
		vi.stubEnv('TZ', zone);
		for (let date = 1; date <= 365; date++) {
			const day = dayFromParts(2026, 1, date);
			expect(localDay(dayToDate(day))).toBe(day);
		}
	}
);

test('28 December 2026 starts week 53, and week 1 follows', () => {
	const monday = dayFromParts(2026, 12, 28);
	expect([0, 6, 7].map((later) => isoWeek(monday + later))).toEqual([53, 53, 1]);
	expect(isoWeek(dayFromParts(2024, 12, 30))).toBe(1);
});
