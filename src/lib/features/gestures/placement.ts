import { DAY_MINUTES, DAY_MS, MINUTE_MS } from '../../core/day.js';
import type { Placement } from '../../core/event.js';
import { lasting, shifted, wholeDays } from '../../core/shift.js';
import { daysOf, isLong } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';
import type { DragMode } from '../../engine/drag-state.svelte.js';
import type { Slot } from '../../ui/grid/slot.js';
import { swapResource } from '../editing/swap-resource.js';

/** The grid that a gesture snaps to. All numbers are minutes. */
export interface Steps {
	zone: Zone;
	snap: number;
	minDuration: number;
	maxDuration: number;
	/** Whether the time axis continues across days, so that a drag does not stop at midnight. */
	endless?: boolean;
	/** The visible hours. */
	from: number;
	to: number;
}

/** How a drag began: its mode, its first slot and its event. */
export interface Grab {
	mode: Exclude<DragMode, 'none'>;
	slot: Slot;
	event?: Placement;
}

const DEFAULT_DURATION = 60;
// A press on a grid line selects the slot below it, even if it lands a pixel above.
const LINE_MINUTES = 1.5;

/** Returns where a drag puts its event when the pointer is on a slot. */
export function placementFor(
	{ mode, slot: origin, event }: Grab,
	slot: Slot,
	steps: Steps
): Placement {
	if (!event) return { ...created(origin, slot, steps), resourceId: origin.resourceId };
	if (mode !== 'move') {
		const edge = mode === 'resize-start' ? 'start' : 'end';
		return { ...resized(event, edge, origin, slot, steps), resourceId: event.resourceId };
	}
	return {
		...moved(event, origin, slot, steps),
		...swapResource(event, origin.resourceId, slot.resourceId)
	};
}

/** Returns the candidate placements for a click on an empty slot, from an hour down to the minimum length. */
export function placementsAt(slot: Slot, steps: Steps): Placement[] {
	const { resourceId } = slot;
	if (slot.minute === undefined) return [{ ...wholeDays(slot.day, slot.day + 1), resourceId }];
	const start = slotStart(slot, steps);
	const [least, most] = lengths(steps);
	const room = slot.day * DAY_MINUTES + steps.to - start;
	const placements: Placement[] = [];
	let length = Math.max(Math.min(DEFAULT_DURATION, room, most), least);
	for (; length >= least; length -= steps.snap) {
		placements.push({ ...lasting(instant(start, steps), length * MINUTE_MS), resourceId });
	}
	return placements;
}

/** Moves one edge of an event to an instant, within the minimum and maximum duration. */
export function withEdge(
	event: Placement,
	edge: 'start' | 'end',
	at: number,
	steps: Steps
): Placement {
	const [least, most] = lengths(steps);
	const wanted = edge === 'end' ? at - +event.start : +event.end - at;
	const length = Math.min(Math.max(wanted, least * MINUTE_MS), most * MINUTE_MS);
	return lasting(edge === 'end' ? +event.start : +event.end - length, length);
}

function created(origin: Slot, slot: Slot, steps: Steps): Placement {
	if (origin.minute === undefined) {
		return wholeDays(Math.min(origin.day, slot.day), Math.max(origin.day, slot.day) + 1);
	}
	const anchor = slotStart(origin, steps);
	const reached = snapped(wallOf(slot), steps);
	if (reached >= anchor)
		return withEdge(lasting(instant(anchor, steps), 0), 'end', instant(reached, steps), steps);
	const end = snapped(
		wallOf(origin) - Math.min(LINE_MINUTES * 2, steps.snap / 4),
		steps,
		Math.ceil
	);
	return withEdge(lasting(instant(end, steps), 0), 'start', instant(reached, steps), steps);
}

function moved(event: Placement, origin: Slot, slot: Slot, steps: Steps): Placement {
	const { zone, snap } = steps;
	const days = slot.day - origin.day;
	if (slot.minute === undefined) {
		return slot.allDay && !isLong(event)
			? wholeDays(slot.day, slot.day + 1)
			: shifted(event, days, 0, zone);
	}
	if (origin.minute === undefined) {
		// A multi-day event keeps its length, even if the pointer leaves the all-day strip.
		const { start, end } = daysOf(event, zone);
		return isLong(event) && !(event.allDay && origin.allDay && end - start === 1)
			? shifted(event, days, 0, zone)
			: placementsAt(slot, steps)[0];
	}
	const minutes = slot.minute - origin.minute;
	// A move to another day at the same time does not snap the start.
	if (Math.abs(minutes) < snap / 2) return shifted(event, days, 0, zone);
	const start = zone.toWall(+event.start) / MINUTE_MS;
	const wasVisible = start >= origin.day * DAY_MINUTES + steps.from;
	const target = Math.max(
		Math.min(
			snapped(start + days * DAY_MINUTES + minutes, steps),
			slot.day * DAY_MINUTES + steps.to - Math.min(snap, steps.to - steps.from)
		),
		wasVisible && !isLong(event) && !steps.endless ? slot.day * DAY_MINUTES + steps.from : -Infinity
	);
	return shifted(event, 0, target - start, zone);
}

function resized(
	event: Placement,
	edge: 'start' | 'end',
	origin: Slot,
	slot: Slot,
	steps: Steps
): Placement {
	const { zone } = steps;
	const { start, end } = daysOf(event, zone);
	if (event.allDay) {
		return edge === 'end'
			? wholeDays(start, Math.max(slot.day, start) + 1)
			: wholeDays(Math.min(slot.day, end - 1), end);
	}
	if (slot.minute !== undefined)
		return withEdge(event, edge, instant(snapped(wallOf(slot), steps), steps), steps);
	const sign = edge === 'end' ? 1 : -1;
	const wall = zone.toWall(+event[edge]);
	// The edge keeps its clock time, so it stops on the last day that leaves the event any length.
	const spare = Math.ceil((zone.toWall(+event.end) - zone.toWall(+event.start)) / DAY_MS) - 1;
	const days = sign * Math.max(sign * (slot.day - origin.day), -Math.max(spare, 0));
	if (!days) return shifted(event, 0, 0, zone);
	return withEdge(event, edge, zone.fromWall(wall + days * DAY_MS), steps);
}

function lengths({ snap, minDuration, maxDuration }: Steps): [least: number, most: number] {
	return [Math.min(minDuration || snap, maxDuration), maxDuration];
}

function slotStart(slot: Slot, steps: Steps): number {
	const minute = Math.min(
		(slot.minute ?? 0) + Math.min(LINE_MINUTES, steps.snap / 4),
		steps.to - 1
	);
	return slot.day * DAY_MINUTES + Math.max(snapped(minute, steps, Math.floor), steps.from);
}

function wallOf({ day, minute = 0 }: Slot): number {
	return day * DAY_MINUTES + minute;
}

// Snapping restarts at each midnight, because the interval may not divide a day evenly.
function snapped(
	wall: number,
	{ snap }: Steps,
	round: (value: number) => number = Math.round
): number {
	const midnight = Math.floor(wall / DAY_MINUTES) * DAY_MINUTES;
	return midnight + Math.min(round((wall - midnight) / snap) * snap, DAY_MINUTES);
}

function instant(wall: number, { zone }: Steps): number {
	return zone.fromWall(Math.round(wall * MINUTE_MS));
}
