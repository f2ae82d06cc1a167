import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
	parseCalendarSearchParams as parse,
	serializeCalendarParams as serialize
} from './route.js';

test('a route survives the trip through a URL, whatever its text', () => {
	const text = fc.string({ unit: 'grapheme', minLength: 1 });
	const route = fc.record(
		{
			view: fc.constantFrom('month', 'day-agenda'),
			date: fc.constantFrom('2026-05-13', '1999-12-31'),
			event: text,
			q: text,
			hidden: fc.uniqueArray(text, { minLength: 1 })
		},
		{ requiredKeys: [], noNullPrototype: true }
	);
	fc.assert(
		fc.property(route, (one) => void expect(parse(String(serialize(one)))).toEqual(one)),
		{ seed: 3 }
	);
});

test('defaults are left out, and other parameters are kept', () => {
	expect(String(serialize({ view: 'week-planner', q: '', hidden: [] }))).toBe('');
	const options = { keep: 'tab=2&date=2020-01-01', defaultView: 'month' };
	expect(String(serialize({ view: 'week-planner' }, options))).toBe('tab=2&view=week-planner');
	expect(String(serialize({ date: new Date(2026, 4, 13) }, new URLSearchParams('a=1')))).toBe(
		'a=1&date=2026-05-13'
	);
});

test('nonsense is ignored, and a date may be typed loosely', () => {
	expect(parse('view=<b>&date=2026-02-30&event=&hidden=')).toEqual({});
	expect(parse('date=03/04/2026')).toEqual({});
	expect(parse('?date=2026-5-3')).toEqual({ date: '2026-05-03' });
});
