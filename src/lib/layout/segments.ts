import { DAY_MINUTES, MINUTE_MS, type Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import type { Zone } from '../core/zone.js';

/** The part of an event that lies on one day, in wall minutes. */
interface Segment {
	from: number;
	to: number;
	/** True if the event starts on this day, and does not continue from the day before. */
	starts: boolean;
	/** True if the event ends on this day. */
	ends: boolean;
}

/** Returns the part of a timed event that lies on one of its days, which begin at the minute `dayStart`. */
export function segmentOn(
	{ start, end }: Placement,
	day: Day,
	zone: Zone,
	dayStart: number = 0
): Segment {
	const from = zone.minuteOf(start.getTime(), day);
	let to = zone.minuteOf(end.getTime(), day);
	// When clocks go back, an event can end at an earlier wall time than it began.
	if (to <= from) to = from + (end.getTime() - start.getTime()) / MINUTE_MS;
	return {
		from: Math.max(from, dayStart),
		to: Math.min(to, DAY_MINUTES + dayStart),
		starts: from >= dayStart,
		ends: to <= DAY_MINUTES + dayStart || end.getTime() <= zone.instantAt(day + 1, dayStart)
	};
}
