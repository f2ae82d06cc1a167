import { startOfWeek, weekday, type Day, type DayRange } from '../core/day.js';
import type { Placement } from '../core/event.js';
import { daysOf } from '../core/span.js';
import type { Zone } from '../core/zone.js';

/** Returns the whole weeks that contain a range of days, as rows without the hidden weekdays. */
export function weekRows(
	{ start, end }: DayRange,
	{ firstWeekday, hidden }: { firstWeekday: number; hidden: readonly number[] }
): Day[][] {
	const rows: Day[][] = [];
	for (let first = startOfWeek(start, firstWeekday); first < end; first += 7) {
		const week = Array.from({ length: 7 }, (_, index) => first + index);
		rows.push(week.filter((day) => !hidden.includes(weekday(day))));
	}
	return rows;
}

/** Lists events under each of the rows of days that they overlap. */
export function groupByRow<E extends Placement>(
	events: readonly E[],
	rows: readonly (readonly Day[])[],
	zone: Zone
): E[][] {
	const groups = rows.map((): E[] => []);
	for (const event of events) {
		const { start, end } = daysOf(event, zone);
		rows.forEach((row, index) => {
			if (start <= row[row.length - 1] && end > row[0]) groups[index].push(event);
		});
	}
	return groups;
}
