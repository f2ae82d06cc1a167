import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY_MS, dayFromParts, weekday } from '../core/day.js';
import { monthSystem } from '../core/months.js';
import { pageOf } from './pages.js';

const [FIRST, LAST] = [dayFromParts(1950, 1, 1), dayFromParts(2070, 12, 31)];

test.each(['gregory', 'islamic-umalqura', 'persian', 'buddhist'])(
	'%s grids agree with Intl from 1950 to 2070',
	(calendar) => {
		const locale = `en-US-u-ca-${calendar}`;
		const system = monthSystem(locale);
		const format = new Intl.DateTimeFormat(locale, { timeZone: 'UTC' });
		const intl = (day) =>
			format
				.format(day * DAY_MS)
				.match(/\d+/g)
				.map(Number);
		fc.assert(
			fc.property(
				fc.integer({ min: FIRST, max: LAST }),
				fc.integer({ min: 1, max: 7 }),
				(day, first) => {
					const [month, , year] = intl(day);
					const { rows, end } = pageOf(day, 'day', system, first);
					const days = rows.flat().filter((one) => one !== null);
					expect(days).toContain(day);
					expect(days.map(intl)).toEqual(days.map((_, index) => [month, index + 1, year]));
					expect(intl(days.at(-1) + 1)[1]).toBe(1);
					expect(end).toBe(days.at(-1) + 1);
					expect(days.map(weekday)).toEqual(
						days.map((one) => ((rows.flat().indexOf(one) + first - 1) % 7) + 1)
					);
					const months = pageOf(day, 'month', system, first).rows.flat();
					expect(months.map(intl)).toEqual(
						Array.from({ length: 12 }, (_, index) => [index + 1, 1, year])
					);
				}
			),
			{
				seed: 8,
				numRuns: 250,
				examples: [
					[FIRST, 1],
					[LAST, 7]
				]
			}
		);
	}
);
