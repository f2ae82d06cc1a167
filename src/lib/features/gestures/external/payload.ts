import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../core/day.js';
import type { EventData, EventInput, Placement } from '../../../core/event.js';
import { hasId, readEvent } from '../../../core/read-event.js';
import { lasting, wholeDays } from '../../../core/shift.js';
import type { Draft } from '../../../engine/drag-state.svelte.js';
import { swapResource } from '../../editing/swap-resource.js';
import type { GestureContext } from '../gesture-context.js';
import { placementsAt } from '../placement.js';
import { DEFAULT_MINUTE, type Slot } from '../../../ui/grid/slot.js';
import { stepsOf } from '../targets.js';

/** An event that has not been placed yet. Its length is `duration` minutes, else `start` to `end`, else an hour. */
export type DraggableInput<T = EventData> = Partial<EventInput<T>> & { duration?: number };

/** What is being dragged into a calendar from outside. */
export interface DragPayload {
	input: DraggableInput;
	onsave?: Draft['onsave'];
}

/** Returns the draft for a payload that is dropped on a slot. */
export function draftOfPayload(
	{ input, onsave }: DragPayload,
	slot: Slot,
	context: GestureContext
): Draft {
	const { display, events } = context.engine;
	const { duration, ...given } = input;
	const read = readEvent(
		{ ...given, start: given.start ?? 0, end: given.start ? given.end : undefined },
		display.zone
	);
	const { start, end, allDay, resourceId, resourceIds, ...fields } = read;
	// The same item may be dragged in twice, and then needs a new id.
	if (!hasId(given) || events.byId(fields.id)) fields.id = '';

	const length = Number(duration) > 0 ? Number(duration) * MINUTE_MS : +end - +start;
	const isTimed = !allDay && (!!duration || !!given.start);
	let place: Placement;
	if (
		slot.allDay ||
		(slot.minute === undefined && !isTimed) ||
		(allDay && slot.minute === undefined)
	) {
		place = wholeDays(slot.day, slot.day + Math.max(allDay ? Math.round(length / DAY_MS) : 1, 1));
	} else {
		const usual = given.start && !allDay ? display.zone.minuteOf(+start) : DEFAULT_MINUTE;
		const [first] = placementsAt({ ...slot, minute: slot.minute ?? usual }, stepsOf(context));
		place = lasting(+first.start, allDay ? HOUR_MS : length);
	}
	const assigned = swapResource(read, resourceId, slot.resourceId ?? resourceId);
	return { ...place, ...assigned, fields, onsave };
}
