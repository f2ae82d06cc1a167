import { eachDay, weekday } from '../../core/day.js';
import type { Placement } from '../../core/event.js';
import { resourcesOf } from '../../core/resource.js';
import { shifted } from '../../core/shift.js';
import { daysOf } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';
import { stepShownDays } from '../../engine/view/periods.js';
import { swapResource } from './swap-resource.js';

/**
 * Returns the new placement of an event that moves together with the dragged one. It moves by the
 * same time, skipping hidden weekdays, and follows to the new resource if both shared the old one.
 */
export function movedAlong(
	event: Placement,
	from: Placement,
	to: Placement,
	zone: Zone,
	hidden: readonly number[]
): Placement {
	const [own, left, reached] = [event, from, to].map((place) => daysOf(place, zone).start);
	let days = reached - left;
	if (![own, left, reached].some((day) => hidden.includes(weekday(day)))) {
		const passed = eachDay({ start: Math.min(left, reached), end: Math.max(left, reached) });
		const count = passed.filter((day) => !hidden.includes(weekday(day))).length;
		days = stepShownDays(own, count * Math.sign(days), hidden) - own;
	}
	const minutes =
		from.allDay || to.allDay ? 0 : zone.minuteOf(+to.start) - zone.minuteOf(+from.start);
	const [had, has] = [resourcesOf(from), resourcesOf(to)];
	const lost = had.find((id) => !has.includes(id) && resourcesOf(event).includes(id));
	const gained = has.find((id) => !had.includes(id));
	const swapped = lost !== undefined && swapResource(event, lost || undefined, gained || undefined);
	return { ...shifted(event, days, minutes, zone), ...swapped };
}
