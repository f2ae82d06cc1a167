import { DAY_MS, MINUTE_MS, type Day, type DayRange } from '../core/day.js';
import { sameItems } from '../core/equality.js';
import type { Placement } from '../core/event.js';
import { daysOf } from '../core/span.js';
import type { Zone } from '../core/zone.js';

/**
 * Returns the days on which an event is shown. A timed event that ends before the minute
 * `nextDayThreshold` is left off its last day. Each day starts at the minute `dayStart`.
 */
export function daysShown(
	event: Placement,
	zone: Zone,
	nextDayThreshold: number = 0,
	dayStart: number = 0
): DayRange {
	if (event.allDay || !(nextDayThreshold || dayStart)) return daysOf(event, zone);
	const dayAt = (instant: number, minutesLater: number): Day =>
		Math.floor((zone.toWall(instant) - minutesLater * MINUTE_MS) / DAY_MS);
	const start = dayAt(+event.start, dayStart);
	const last = dayStart ? dayAt(+event.end - 1, dayStart) : dayAt(+event.end, nextDayThreshold);
	return { start, end: Math.max(start, last) + 1 };
}

/** Lists events under each of the days that they touch; `days` must be sorted. */
export function groupByDay<E extends Placement>(
	events: readonly E[],
	days: readonly Day[],
	zone: Zone,
	nextDayThreshold?: number,
	dayStart?: number
): Map<Day, E[]> {
	const groups = new Map<Day, E[]>(days.map((day) => [day, []]));
	for (const event of events) {
		const { start, end } = daysShown(event, zone, nextDayThreshold, dayStart);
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
