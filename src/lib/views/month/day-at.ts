import type { Day } from '../../core/day.js';
import { fractionAcross, itemAtFraction, type Point } from '../../ui/grid/slot.js';

/** Returns the day nearest to a point, given the days of each week row inside a scroller. */
export function dayAt(
	scroller: Element,
	rows: readonly (readonly Day[])[],
	point: Point,
	dir: 'ltr' | 'rtl'
): Day {
	// Rows are measured, as they differ in height once `maxEventsPerDay` makes some grow.
	const weeks = [...scroller.querySelectorAll('[data-slots]')];
	const distances = weeks.map((week) => {
		const { top, bottom, left, right } = week.parentElement!.getBoundingClientRect();
		return (
			Math.max(top - point.y, point.y - bottom, 0) + Math.max(left - point.x, point.x - right, 0)
		);
	});
	const index = distances.lastIndexOf(Math.min(...distances));
	return itemAtFraction(rows[index], fractionAcross(weeks[index], point, dir));
}
