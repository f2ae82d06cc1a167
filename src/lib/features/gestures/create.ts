import { DAY_MINUTES, MINUTE_MS } from '../../core/day.js';
import type { Placement } from '../../core/event.js';
import type { Stage } from '../../ui/context/context.svelte.js';
import { placementsAt } from './placement.js';
import type { Geometry, Slot } from '../../ui/grid/slot.js';
import { stepsOf } from './targets.js';

/** What a click on a slot makes: as long as usual, or as there is room for. */
export function firstFreeAt(slot: Slot, stage: Stage): Placement {
	const { edits } = stage.engine;
	const placements = placementsAt(slot, stepsOf(stage));
	const free = placements.find((place) => edits.allows(place));
	if (free) return free;
	const longer = longEnough(placements[0], stage);
	return edits.allows(longer) ? longer : placements[0];
}

// A rule does not tell its least length, so longer ones are tried.
function longEnough(usual: Placement, { engine: { edits, limits } }: Stage): Placement {
	const isShort = (place: Placement): boolean =>
		!place.allDay && edits.check(place).some(({ ruleId }) => ruleId === 'min-duration');
	let place = usual;
	for (let minutes = limits.snap; minutes <= DAY_MINUTES && isShort(place); minutes += limits.snap)
		place = { ...usual, end: new Date(+usual.start + minutes * MINUTE_MS) };
	return place;
}

/** Answers a click or Enter on an empty slot: as the view says, or else with a new event. */
export function activate(slot: Slot, geometry: Geometry, stage: Stage): void {
	const { drag, edits } = stage.engine;
	if (geometry.activate) return geometry.activate(slot);
	if (!edits.canCreate) return;
	const draft = stage.carried?.(slot) ?? firstFreeAt(slot, stage);
	if (!stage.carried && isMendable(draft, stage) && edits.onpick?.(draft)) return;
	drag.show('create', draft);
	if (drag.commit()) stage.carried = undefined;
}

/** Whether a click's draft breaks only rules that the editor can satisfy, as its length and fields are a guess. */
function isMendable(draft: Placement, { engine, props }: Stage): boolean {
	if (props.oneventcreate) return false;
	const errors = engine.edits.check(draft).filter(({ severity }) => severity === 'error');
	const ofSpot = ['availability', ...(draft.allDay ? [] : ['no-overlap', 'working-hours-only'])];
	return errors.length > 0 && !errors.some(({ ruleId, cause }) => cause || ofSpot.includes(ruleId));
}
