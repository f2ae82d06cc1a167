import { expect, test } from 'vitest';
import { groupByProgress, progressOf } from './progress.js';

const at = (hour) => new Date(Date.UTC(2026, 2, 3, hour));
const event = (from, to) => ({ start: at(from), end: at(to) });

test('an event is done from its end, and under way from its start', () => {
	const [long, done, current, next] = [event(0, 24), event(9, 10), event(10, 14), event(11, 12)];
	const plan = groupByProgress([long, done, current, next], +at(10));
	expect(plan).toEqual({ allDay: [long], done: [done], current: [current], next: [next] });
	expect(progressOf(current, +at(11))).toBe(25);
});
