import { fromZonedTime as secondOpinion } from 'date-fns-tz';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { formatInTimeZone, fromZonedTime, nowInZone, toZonedTime } from './zoned-time.js';

beforeEach(() => void vi.stubEnv('TZ', 'Asia/Kolkata'));
afterEach(() => {
	vi.unstubAllEnvs();
	vi.useRealTimers();
});

test('a shifted date shows the wall time of the zone', () => {
	vi.useFakeTimers({ now: new Date('2026-07-07T12:00Z') });
	expect(toZonedTime(new Date('2026-07-07T12:00Z'), 'Europe/Warsaw')).toEqual(
		new Date(2026, 6, 7, 14)
	);
	expect(nowInZone('Asia/Tokyo')).toEqual(new Date(2026, 6, 7, 21));
});

test('away from clock changes, the way back agrees with date-fns-tz', () => {
	const zones = fc.constantFrom('Europe/Paris', 'America/St_Johns', 'Australia/Lord_Howe', 'UTC');
	fc.assert(
		fc.property(
			fc.integer({ min: Date.UTC(2026, 4), max: Date.UTC(2026, 8) }),
			zones,
			(instant, zone) => {
				const shifted = toZonedTime(instant, zone);
				expect(+fromZonedTime(shifted, zone)).toBe(instant);
				expect(+secondOpinion(shifted, zone)).toBe(instant);
			}
		),
		{ seed: 1 }
	);
});

test.each([
	['America/New_York', '2026-03-08T02:30', '2026-03-08T07:30Z'],
	['Europe/Warsaw', '2026-03-29T02:30', '2026-03-29T01:30Z'],
	['America/New_York', '2026-11-01T01:30', '2026-11-01T05:30Z'],
	['Europe/Warsaw', '2026-10-25T02:30', '2026-10-25T00:30Z']
])('at a clock change in %s, %s is %s', (zone, wall, instant) => {
	expect(fromZonedTime(new Date(wall), zone)).toEqual(new Date(instant));
	expect(fromZonedTime(wall, zone)).toEqual(new Date(instant));
});

test('an instant is written in the zone and the locale', () => {
	const noon = new Date('2026-07-07T12:00Z');
	expect(formatInTimeZone(noon, 'Asia/Tokyo', { timeStyle: 'short' })).toBe('9:00 PM');
	expect(formatInTimeZone(+noon, 'Pacific/Kiritimati', { dateStyle: 'long' }, 'de')).toBe(
		'8. Juli 2026'
	);
	expect(() => formatInTimeZone(noon, 'UTC', 'HH:mm')).toThrow(/not a pattern/);
});

test.each([toZonedTime, fromZonedTime, formatInTimeZone])('an unknown zone is named', (convert) => {
	expect(() => convert(0, 'Paris')).toThrow(/Unknown time zone "Paris"/);
});
