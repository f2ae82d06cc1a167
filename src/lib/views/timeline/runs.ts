import { startOfWeek, type Day } from '../../core/day.js';
import { monthOf } from '../../core/months.js';
import type { WeekShape } from '../../engine/view/periods.js';

/** Consecutive days in the same week or month. */
export interface Run {
	first: Day;
	count: number;
}

/** Splits sorted days into their weeks or months. */
export function runsOf(days: readonly Day[], unit: 'week' | 'month', shape: WeekShape): Run[] {
	const runs: Run[] = [];
	let end = -Infinity;
	for (const day of days) {
		if (day >= end) {
			runs.push({ first: day, count: 0 });
			end =
				unit === 'week' ? startOfWeek(day, shape.firstWeekday) + 7 : monthOf(day, shape.system).end;
		}
		runs.at(-1)!.count++;
	}
	return runs;
}
