import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayToDate, eachDay, weekday } from '../core/day.js';
import { getZone } from '../core/zone.js';
import { groupByRow, weekRows } from './weeks.js';

test('rows are equally long, and hold each shown day once', () => {
	fc.assert(
		fc.property(
			fc.integer({ min: -500, max: 30_000 }),
			fc.integer({ min: 1, max: 7 }),
			fc.subarray([1, 2, 3, 4, 5, 6, 7], { maxLength: 6 }),
			(start, firstWeekday, hidden) => {
				const range = { start, end: start + 31 };
				const rows = weekRows(range, { firstWeekday, hidden });
				for (const row of rows) expect(row).toHaveLength(7 - hidden.length);
				expect(rows.flat().filter((day) => day >= start && day < range.end)).toEqual(
					eachDay(range).filter((day) => !hidden.includes(weekday(day)))
				);
			}
		),
		{ seed: 1 }
	);
});

test('an event is in every row that it reaches, and its end is exclusive', () => {
	const rows = weekRows({ start: 4, end: 25 }, { firstWeekday: 1, hidden: [] });
	const event = { start: dayToDate(10), end: dayToDate(18), allDay: true };
	expect(groupByRow([event], rows, getZone('UTC'))).toEqual([[event], [event], []]);
});
