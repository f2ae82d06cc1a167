import { expect, test } from 'vitest';
import { createSelection } from '../calendar/create-calendar.js';

test('select replaces, toggle adds and takes out, and clear empties', () => {
	const selection = createSelection();
	selection.select('a');
	selection.select('b');
	for (const id of ['c', 7, 'c']) selection.toggle(id);
	expect([selection.ids, selection.has('a')]).toEqual([['b', '7'], false]);
	selection.clear();
	expect(selection.ids).toEqual([]);
});

test('days are selected by range in either order, or one by one in the zone', () => {
	const selection = createSelection({ timezone: 'Asia/Tokyo' });
	selection.selectRange('2026-03-04', '2026-03-02');
	selection.selectDate(new Date('2026-03-02T20:10Z'), true);
	expect(selection.dates).toEqual([new Date(2026, 2, 2), new Date(2026, 2, 4)]);
	selection.selectDate('2026-03-09');
	expect(selection.dates).toEqual([new Date(2026, 2, 9)]);
	expect(() => selection.selectRange('1000-01-01', '2026-01-01')).toThrow(/at most/);
});
