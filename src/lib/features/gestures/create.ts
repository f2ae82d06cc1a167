import { DAY_MINUTES, MINUTE_MS, type Day } from '../../core/day.js';
import type { Placement } from '../../core/event.js';
import { isLong } from '../../core/span.js';
import type { GestureContext } from './gesture-context.js';
import { placementsAt } from './placement.js';
import { DEFAULT_MINUTE, type Geometry, type Slot } from '../../ui/grid/slot.js';
import { stepsOf } from './targets.js';

/** Returns the event that a click on a slot creates: an hour, or as much of one as the rules allow. */
export function firstFreeAt(slot: Slot, context: GestureContext): Placement {
	const { editing } = context;
	const placements = placementsAt(slot, stepsOf(context));
	const free = placements.find((place) => editing.allows(place));
	if (free) return free;
	const longer = longEnough(placements[0], context);
	return editing.allows(longer) ? longer : placements[0];
}

// The minDuration rule does not expose its minimum, so longer lengths are tried until one passes.
function longEnough(usual: Placement, { editing, engine: { limits } }: GestureContext): Placement {
	const isShort = (place: Placement): boolean =>
		!place.allDay && editing.check(place).some(({ ruleId }) => ruleId === 'min-duration');
	let place = usual;
	for (let minutes = limits.snap; minutes <= DAY_MINUTES && isShort(place); minutes += limits.snap)
		place = { ...usual, end: new Date(+usual.start + minutes * MINUTE_MS) };
	return place;
}

/** Handles a click or Enter on an empty slot, with the view's own action or else a new event. */
export function activate(slot: Slot, geometry: Geometry, context: GestureContext): void {
	const { drag, permissions } = context.engine;
	if (geometry.activate) return geometry.activate(slot);
	if (!permissions.canCreate) return;
	const draft = context.clipboard.draftAt?.(slot) ?? firstFreeAt(slot, context);
	if (
		!context.clipboard.draftAt &&
		canEditorFix(draft, context) &&
		context.engine.features.get('editor')?.openNew(draft)
	)
		return;
	drag.show('create', draft);
	if (drag.commit()) context.clipboard.set(undefined);
}

/** Whether a click's draft breaks only rules that the user can satisfy in the editor, such as its length. */
function canEditorFix(draft: Placement, { editing, props }: GestureContext): boolean {
	if (props.oneventcreate) return false;
	const errors = editing.check(draft).filter(({ severity }) => severity === 'error');
	const positionRules = [
		'availability',
		'valid-range',
		...(draft.allDay ? [] : ['no-overlap', 'working-hours-only'])
	];
	return (
		errors.length > 0 &&
		!errors.some(({ ruleId, cause }) => cause || positionRules.includes(ruleId))
	);
}

/** Returns the slot for a new event on a day with no time axis: its first free hour from 9:00, or from now. */
export function freeSlotOn(day: Day, context: GestureContext): Slot {
	const { editing } = context;
	const { display, limits, visibleEvents } = context.engine;
	const earliest = day === display.today ? display.zone.minuteOf(display.now) : DEFAULT_MINUTE;
	const minutes = [limits.from];
	for (let hour = Math.floor(limits.from / 60) + 1; hour * 60 < limits.to; hour++) {
		minutes.push(hour * 60);
	}
	const slots = [
		...minutes.filter((minute) => minute >= earliest),
		...minutes.filter((minute) => minute < earliest).reverse()
	].map((minute) => ({ day, minute }));
	const allowed = slots.filter((slot) => editing.allows(firstFreeAt(slot, context)));
	const free = allowed.find((slot) => {
		const { start, end } = firstFreeAt(slot, context);
		return !visibleEvents.some((event) => !isLong(event) && event.start < end && event.end > start);
	});
	return free ?? allowed[0] ?? slots[0];
}
