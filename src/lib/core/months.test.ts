import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayFromParts, dayToIso } from './day.js';
import { addMonths, monthOf, monthsOfYear, monthSystem } from './months.js';

test('a locale names its months', () => {
	expect(['en-US', 'th-TH', 'fa-IR'].map(monthSystem)).toEqual(['gregory', 'gregory', 'persian']);
	expect(dayToIso(monthOf(dayFromParts(2026, 4, 1), 'persian').start)).toBe('2026-03-21');
});

test('adding months stops at the end of a shorter one', () => {
	const from = dayFromParts(2028, 1, 31);
	expect([1, -2, 12].map((count) => dayToIso(addMonths(from, count, 'gregory')))).toEqual([
		'2028-02-29',
		'2027-11-30',
		'2029-01-31'
	]);
});

test.each(['gregory', 'persian', 'islamic-umalqura', 'hebrew', 'coptic', 'indian'])(
	'the months of a %s year hold the day and leave no gap',
	(system) => {
		const property = fc.property(fc.integer({ min: 10_000, max: 30_000 }), (day) => {
			const months = monthsOfYear(day, system);
			expect([12, 13]).toContain(months.length);
			expect(months.filter(({ start, end }) => start <= day && day < end)).toEqual([
				monthOf(day, system)
			]);
			expect(months.slice(1).map(({ start }) => start)).toEqual(
				months.slice(0, -1).map(({ end }) => end)
			);
		});
		fc.assert(property, { seed: 1, numRuns: 20 });
	}
);
