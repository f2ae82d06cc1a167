import { DAY_MINUTES, MINUTE_MS, type Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import type { Zone } from '../core/zone.js';

/** The part of an event that lies on one day, in wall minutes. */
export interface Piece {
	from: number;
	to: number;
	/** Whether the event really starts here, and does not go on from the day before. */
	starts: boolean;
	/** Whether the event really ends here. */
	ends: boolean;
}

/** The piece of a timed event on a day that it touches. */
export function pieceOn({ start, end }: Placement, day: Day, zone: Zone): Piece {
	const from = zone.minuteOf(start.getTime(), day);
	let to = zone.minuteOf(end.getTime(), day);
	// When clocks go back, an event can end at an earlier wall time than it began.
	if (to <= from) to = from + (end.getTime() - start.getTime()) / MINUTE_MS;
	return {
		from: Math.max(from, 0),
		to: Math.min(to, DAY_MINUTES),
		starts: from >= 0,
		ends: to <= DAY_MINUTES || end.getTime() <= zone.instantAt(day + 1)
	};
}
