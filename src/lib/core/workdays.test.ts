import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countWorkdays } from './workdays.js';

test('both ends count, in either order and any form', () => {
	expect(countWorkdays('2026-03-02', '2026-03-13')).toBe(10);
	expect(countWorkdays(new Date(2026, 2, 13), new Date('2026-03-02'))).toBe(10);
	expect(countWorkdays('2026-03-07', '2026-03-07')).toBe(0);
	expect(countWorkdays('2026-03-06', '2026-03-07', { weekendDays: [5, 6] })).toBe(0);
});

test('a holiday counts once, and may come every year', () => {
	const holidays = ['2026-12-25', new Date(2026, 11, 25), '2026-12-26', { date: '01-01' }, '02-29'];
	expect(countWorkdays('2026-12-21', '2027-01-01', { holidays })).toBe(8);
	expect(countWorkdays('2027-03-01', '2027-03-01', { holidays })).toBe(1);
});

test('the count is that of a walk through the days', () => {
	const date = (day) => new Date(Date.UTC(2026, 0, day));
	fc.assert(
		fc.property(
			fc.nat(60),
			fc.nat(60),
			fc.array(fc.nat(7)),
			fc.array(fc.nat(120)),
			(first, length, weekendDays, off) => {
				const worked = Array.from({ length: length + 1 }, (_, index) => first + index).filter(
					(day) =>
						!off.includes(day) && !weekendDays.some((rest) => rest % 7 === date(day).getUTCDay())
				);
				expect(
					countWorkdays(date(first), date(first + length), { weekendDays, holidays: off.map(date) })
				).toBe(worked.length);
			}
		),
		{ seed: 1 }
	);
});

test('bad input is named', () => {
	expect(() => countWorkdays('03/04/2026', '2026-05-01')).toThrow(/^from .* ambiguous/);
	expect(() => countWorkdays(0, 0, { weekendDays: [8] })).toThrow(/^weekendDays 8/);
	expect(() => countWorkdays(0, 0, { holidays: ['Easter'] })).toThrow(/holiday "Easter"/);
});
