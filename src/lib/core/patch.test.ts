import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { sameValue } from './equality.js';
import { applyPatch, patchBetween } from './patch.js';
import { readEvent } from './read-event.js';
import { getZone } from './zone.js';

afterEach(() => vi.unstubAllEnvs());

const zone = getZone('Europe/Paris');
const event = (start, end, rest = {}) => readEvent({ id: 'a', start, end, ...rest }, zone);

test('a start alone keeps the length, and the id cannot change', () => {
	const moved = applyPatch(
		event('2026-03-02T09:00', '2026-03-02T09:20'),
		{ id: 'b', start: '2026-03-03T10:00' },
		zone
	);
	expect(moved).toEqual(event('2026-03-03T10:00', '2026-03-03T10:20'));
});

test('an all-day event keeps its count of days across a clock change', () => {
	vi.stubEnv('TZ', 'America/New_York');
	expect(applyPatch(event('2026-03-07', '2026-03-10'), { start: '2026-10-31' }, zone)).toEqual(
		event('2026-10-31', '2026-11-03')
	);
});

test('a date alone makes the event all-day, unless the end has a time', () => {
	const timed = event('2026-03-02T09:00');
	expect(applyPatch(timed, { start: '2026-03-04' }, zone)).toEqual(event('2026-03-04'));
	expect(applyPatch(timed, { start: '2026-03-04', end: '2026-03-04T10:00' }, zone)).toEqual(
		event('2026-03-04T00:00', '2026-03-04T10:00')
	);
});

test.each([
	['2026-09-06', ['2026/09/06', ' 2026-9-6 ', '20260906', '6 Sep 2026']],
	['2026-09-06T14:00', ['2026-09-06t14:00', '2026/09/06 2:00 PM', 'Sep 6, 2026 14:00']]
])('a start means the same as %s in any spelling', (iso, spellings) => {
	for (const before of [event('2026-03-02'), event('2026-03-02T09:00', null, { allDay: false })])
		for (const start of spellings)
			expect(applyPatch(before, { start }, zone)).toEqual(applyPatch(before, { start: iso }, zone));
});

test('switching allDay alone keeps the days of the display zone', () => {
	vi.stubEnv('TZ', 'America/Los_Angeles');
	expect(applyPatch(event('2026-03-02'), { allDay: false }, zone)).toEqual(
		event('2026-03-02T00:00', '2026-03-03T00:00', { allDay: false })
	);
	// 17:00 there is midnight UTC, which must not be taken for the next date.
	const evening = event('2026-07-01T17:00-07:00', '2026-07-02T09:00-07:00');
	expect(applyPatch(evening, { allDay: true }, getZone())).toEqual(
		event('2026-07-01', '2026-07-03')
	);
});

test('an end before the start is refused', () => {
	expect(() => applyPatch(event('2026-03-02T09:00'), { end: '2026-03-02T08:00' }, zone)).toThrow(
		/before its start/
	);
});

test('a patch holds only what changed, with both times together', () => {
	const before = event('2026-03-02T09:00', undefined, { location: 'A', tags: ['x'] });
	const after = event('2026-03-02T09:00', '2026-03-02T11:00', { tags: ['x'], version: 2 });
	expect(patchBetween(before, after)).toStrictEqual({
		start: after.start,
		end: after.end,
		location: undefined
	});
	expect(patchBetween(before, structuredClone(before))).toStrictEqual({});
});

test('the patch between two events turns one into the other', () => {
	const events = fc
		.record(
			{
				start: fc.constantFrom('2026-03-28', '2026-03-29', '2026-03-29T01:00', '2026-03-29T02:30'),
				title: fc.string(),
				location: fc.string(),
				tags: fc.array(fc.string())
			},
			{ requiredKeys: ['start'] }
		)
		.map(({ start, ...rest }) => event(start, undefined, rest));
	const flagged = (one) => ({ ...one, allDay: !!one.allDay });
	fc.assert(
		fc.property(events, events, (before, after) => {
			expect(flagged(applyPatch(before, patchBetween(before, after), zone))).toEqual(
				flagged(after)
			);
		}),
		{ seed: 1, numRuns: 300 }
	);
});

test('values are compared by content, and a cycle ends the comparison', () => {
	expect(sameValue({ a: [new Date(1)], b: undefined }, { a: [new Date(1)] })).toBe(true);
	expect(sameValue({ a: [1] }, { a: [1, 2] })).toBe(false);
	expect(sameValue([], {})).toBe(false);
	const [a, b] = [{}, {}].map((loop) => Object.assign(loop, { loop }));
	expect(sameValue(a, b)).toBe(false);
});

test.each([
	[{ resourceId: 'c' }, 'c', ['c', 'b']],
	[{ resourceId: 'c', resourceIds: ['a', 'b'] }, 'c', ['c', 'b']],
	[{ resourceId: 'b' }, 'b', ['b']],
	[{ resourceIds: [7, 'a'] }, '7', ['7', 'a']],
	[{ resourceIds: null }, 'a', undefined],
	[{ resourceIds: [] }, undefined, []],
	[{ resourceId: null }, undefined, undefined]
])(
	'the patch %j keeps resourceId the first of resourceIds, and can be undone',
	(patch, first, all) => {
		const utc = getZone('UTC');
		const before = readEvent({ start: '2026-05-04', resourceIds: ['a', 'b'] }, utc);
		const after = applyPatch(before, patch, utc);
		expect([after.resourceId, after.resourceIds]).toEqual([first, all]);
		expect(applyPatch(after, patchBetween(after, before), utc)).toEqual(before);
	}
);
