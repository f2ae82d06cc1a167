import { DAY_MS, MINUTE_MS, dayToDate, type Day } from './day.js';
import type { Placement } from './event.js';
import { daysOf, isLong } from './span.js';
import type { Zone } from './zone.js';

/** A timed placement with a start and a length in milliseconds. */
export function lasting(start: number, length: number): Placement {
	return {
		start: new Date(Math.round(start)),
		end: new Date(Math.round(start + length)),
		allDay: false
	};
}

/** An all-day placement from one day up to another. */
export function wholeDays(start: Day, end: Day): Placement {
	return { start: dayToDate(start), end: dayToDate(end), allDay: true };
}

/** An event's placement, moved by a number of days and wall minutes. */
export function shifted(event: Placement, days: number, minutes: number, zone: Zone): Placement {
	if (!days && !minutes) return { start: event.start, end: event.end, allDay: event.allDay };
	if (event.allDay) {
		const { start, end } = daysOf(event, zone);
		return wholeDays(start + days, end + days);
	}
	const by = days * DAY_MS + Math.round(minutes * MINUTE_MS);
	const shift = (date: Date): number => {
		const wall = zone.toWall(+date);
		// A time in the second pass of an hour that a clock change repeats stays in that pass.
		const stays = zone.fromWall(wall) !== +date && zone.toWall(+date + by) === wall + by;
		return stays ? +date + by : zone.fromWall(wall + by);
	};
	const start = shift(event.start);
	// An event of a day or more keeps the clock time of its end; a shorter one keeps its length.
	return lasting(start, isLong(event) ? shift(event.end) - start : +event.end - +event.start);
}
