import { DAY_MINUTES, MINUTE_MS } from '../../../core/day.js';
import type { Placement } from '../../../core/event.js';
import { shifted, wholeDays } from '../../../core/shift.js';
import { daysOf, isLong } from '../../../core/span.js';
import { stepShownDays } from '../../../engine/view/periods.js';
import { daysShown } from '../../../layout/by-day.js';
import type { KeyStep } from './key-step.js';
import { placementsAt, withEdge, type Steps } from '../placement.js';
import { DEFAULT_MINUTE, type Geometry } from '../../../ui/grid/slot.js';

/** The properties of a view that determine how keys move an event. */
export interface KeyGrid extends Steps, Pick<Geometry, 'axis' | 'hasStrip' | 'hasDaySlots'> {
	/** ISO weekdays that are not shown. */
	hidden: readonly number[];
}

/** Moves an event by one step. Moving past the top of a planner makes it all-day, and moving back makes it timed. */
export function movedByKey(event: Placement, step: KeyStep, grid: KeyGrid): Placement {
	const { zone, snap, from, to } = grid;
	const dayStart = grid.axis === 'days' ? 0 : Math.max(to - DAY_MINUTES, 0);
	const { start, end } = daysShown(event, zone, 0, dayStart);
	if (!step.along || hasDaySlots(grid) || (event.allDay && !grid.hasStrip)) {
		return shifted(event, daysFrom(start, step, grid), 0, zone);
	}
	if (event.allDay) {
		const minute = DEFAULT_MINUTE >= from && DEFAULT_MINUTE < to ? DEFAULT_MINUTE : from;
		// An event of several days stays all-day, as it would lose its other days.
		return step.sign > 0 && end - start === 1
			? placementsAt({ day: start, minute }, grid)[0]
			: event;
	}
	const minute = zone.minuteOf(+event.start, start);
	if (grid.hasStrip && step.sign < 0 && minute <= from && !isLong(event))
		return wholeDays(start, start + 1);
	// The event stops at the edges of the visible hours.
	const isAtEnd = step.sign > 0 ? minute + snap >= to : minute <= from && !isLong(event);
	if (isAtEnd && to - from < DAY_MINUTES) return event;
	const room = step.sign < 0 && minute > from && from > 0 ? minute - from : snap;
	const moved = shifted(event, 0, step.sign * Math.min(snap, room), zone);
	// Moving back into an hour that a clock change skips would land on the same time again.
	return +moved.start - +event.start === 0 || (step.sign < 0 && moved.start > event.start)
		? {
				...moved,
				start: new Date(+event.start - snap * MINUTE_MS),
				end: new Date(+event.end - snap * MINUTE_MS)
			}
		: moved;
}

/** Moves an event's end by one step. */
export function resizedByKey(event: Placement, step: KeyStep, grid: KeyGrid): Placement {
	const { zone, snap } = grid;
	const { start, end } = daysOf(event, zone);
	if (!event.allDay && step.along && !hasDaySlots(grid)) {
		return withEdge(event, 'end', +event.end + step.sign * snap * MINUTE_MS, grid);
	}
	const days = daysFrom(end - 1, step, grid);
	if (event.allDay) return end + days > start ? wholeDays(start, end + days) : event;
	const reached = shifted({ start: event.end, end: event.end }, days, 0, zone).start;
	return reached > event.start ? withEdge(event, 'end', +reached, grid) : event;
}

/** Extends or shrinks a range of days by one step, at the end opposite `anchor`. */
export function stretchedDays(
	run: Placement,
	anchor: number,
	step: KeyStep,
	grid: KeyGrid
): Placement {
	const { start, end } = daysOf(run, grid.zone);
	const free = start < anchor ? start : end - 1;
	const reached = free + daysFrom(free, step, grid);
	return wholeDays(Math.min(anchor, reached), Math.max(anchor, reached) + 1);
}

function hasDaySlots(grid: KeyGrid): boolean {
	return grid.axis === 'days' || !!grid.hasDaySlots;
}

function daysFrom(day: number, { along, sign }: KeyStep, { axis, hidden }: KeyGrid): number {
	return along && axis === 'days' ? sign * 7 : stepShownDays(day, sign, hidden) - day;
}
