import type { Day } from '../core/day.js';
import { sameItems } from '../core/equality.js';
import type { Placement } from '../core/event.js';
import { daysOf } from '../core/span.js';
import type { Zone } from '../core/zone.js';

/** Lists events under each of the days that they touch; `days` must be sorted. */
export function groupByDay<E extends Placement>(
	events: readonly E[],
	days: readonly Day[],
	zone: Zone
): Map<Day, E[]> {
	const groups = new Map<Day, E[]>(days.map((day) => [day, []]));
	for (const event of events) {
		const { start, end } = daysOf(event, zone);
		const last = Math.min(end - 1, days[days.length - 1]);
		for (let day = Math.max(start, days[0]); day <= last; day++) groups.get(day)?.push(event);
	}
	return groups;
}

/** Makes a function that returns its previous list if the items are the same, to avoid re-rendering. */
export function memoizeList<E>(): (list: E[]) => E[] {
	let last: E[] = [];
	return (list) => (sameItems(list, last) ? last : (last = list));
}
