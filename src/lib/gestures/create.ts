import type { Placement } from '../core/event.js';
import type { Stage } from '../stage/stage.svelte.js';
import { placementsAt } from './placement.js';
import type { Geometry, Slot } from './slot.js';
import { stepsOf } from './targets.js';

/** What a click on a slot makes: as long as usual, or as there is room for. */
export function firstFreeAt(slot: Slot, stage: Stage): Placement {
	const placements = placementsAt(slot, stepsOf(stage));
	return placements.find((place) => stage.engine.edits.allows(place)) ?? placements[0];
}

/** Answers a click or Enter on an empty slot: as the view says, or else with a new event. */
export function activate(slot: Slot, geometry: Geometry, stage: Stage): void {
	const { drag, edits } = stage.engine;
	if (geometry.activate) return geometry.activate(slot);
	if (!edits.canCreate) return;
	drag.show('create', stage.carried?.(slot) ?? firstFreeAt(slot, stage));
	if (drag.commit()) stage.carried = undefined;
}
