import type { Day } from '../core/day.js';
import { sameItems } from '../core/equality.js';
import type { Placement } from '../core/event.js';
import { daysOf } from '../core/span.js';
import type { Zone } from '../core/zone.js';

/** Lists events under each of the days that they touch; `days` is in order. */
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

/** A function that hands back its last list while the items stay the same, so nothing is redone. */
export function keepSameList<E>(): (list: E[]) => E[] {
	let last: E[] = [];
	return (list) => (sameItems(list, last) ? last : (last = list));
}
