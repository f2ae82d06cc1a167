import { expect, test } from 'vitest';
import { readEvent } from './read-event.js';
import { isLong, rangeOfEvent, sortEvents, spanOf, touches } from './span.js';
import { getZone } from './zone.js';

const zone = getZone('Asia/Tokyo');
const event = (start, end, id = 'a') => readEvent({ id, start, end }, zone);
const day = { start: new Date('2026-05-12T00:00+09:00'), end: new Date('2026-05-13T00:00+09:00') };

test.each([
	['2026-05-11T23:00', '2026-05-12T00:00', false],
	['2026-05-11T23:00', '2026-05-12T00:01', true],
	['2026-05-12T00:00', '2026-05-12T00:00', true],
	['2026-05-13T00:00', '2026-05-13T00:00', false],
	['2026-05-11', '2026-05-12', false],
	['2026-05-12', '2026-05-13', true],
	['2026-05-13', '2026-05-14', false]
])('%s to %s touches 12 May: %s', (start, end, expected) => {
	expect(touches(event(start, end), spanOf(day, zone))).toBe(expected);
});

test("an all-day event runs between the zone's midnights", () => {
	expect(rangeOfEvent(event('2026-05-12'), zone)).toEqual(day);
});

test('an event is long from 24 hours on', () => {
	expect(isLong(event('2026-05-12T09:00', '2026-05-13T08:59'))).toBe(false);
	expect(isLong(event('2026-05-12T09:00', '2026-05-13T09:00'))).toBe(true);
});

test('events sort by start, the longer first, then by id', () => {
	const at = '2026-05-12T01:00';
	const events = [
		event(at, at, 'd'),
		event(at, at, 'c'),
		event(at, undefined, 'e'),
		event('2026-05-12', undefined, 'f')
	];
	expect(sortEvents(events, zone).map(({ id }) => id)).toEqual(['f', 'e', 'c', 'd']);
});

test('a range that is reversed or missing is refused', () => {
	expect(() => spanOf({ start: day.end, end: day.start }, zone)).toThrow(/two valid Dates/);
	expect(() => spanOf(undefined, zone)).toThrow(/two valid Dates/);
});
