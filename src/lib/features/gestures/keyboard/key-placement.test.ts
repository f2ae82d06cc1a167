import { expect, test } from 'vitest';
import { wholeDays } from '../../../core/shift.js';
import { getZone } from '../../../core/zone.js';
import { movedByKey } from './key-placement.js';

const grid = {
	zone: getZone('Europe/Paris'),
	axis: 'down',
	hasStrip: true,
	hidden: [],
	snap: 15,
	from: 0,
	to: 1440,
	minDuration: 0,
	maxDuration: Infinity
};
const timed = (start, end) => ({ start: new Date(start), end: new Date(end), allDay: false });
const pressed = (event, sign, more = {}) =>
	movedByKey(event, { along: true, sign }, { ...grid, ...more });

test('an event of several days keeps them at the edge of the strip', () => {
	expect(pressed(timed('2026-05-11T07:00Z', '2026-05-13T15:00Z'), -1, { from: 540 })).toEqual(
		timed('2026-05-11T06:45Z', '2026-05-13T14:45Z')
	);
	expect(pressed(wholeDays(20_000, 20_003), 1)).toEqual(wholeDays(20_000, 20_003));
});

test('a step up stops at the first visible minute', () => {
	expect(
		pressed(timed('2026-05-11T07:00Z', '2026-05-11T07:30Z'), -1, { from: 510, snap: 60 })
	).toEqual(timed('2026-05-11T06:30Z', '2026-05-11T07:00Z'));
});

test('a step in the second pass of a doubled hour stays in it', () => {
	expect(pressed(timed('2026-10-25T01:30Z', '2026-10-25T02:30Z'), 1)).toEqual(
		timed('2026-10-25T01:45Z', '2026-10-25T02:45Z')
	);
});

test('a timeline keeps an event at its first visible minute', () => {
	const event = timed('2026-05-11T06:00Z', '2026-05-11T06:30Z');
	expect(pressed(event, -1, { from: 480, hasStrip: false, axis: 'sideways' })).toEqual(event);
});
