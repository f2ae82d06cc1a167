import type { Stage } from '../stage/stage.svelte.js';
import { placementsAt } from './placement.js';
import type { Slot } from './slot.js';
import { stepsOf } from './targets.js';

/** Creates at a slot, as long as usual or as there is room for; a closed slot says why not. */
export function createAt(slot: Slot, stage: Stage): void {
	const { drag, edits } = stage.engine;
	if (!edits.canCreate) return;
	const placements = placementsAt(slot, stepsOf(stage));
	const allowed = placements.find((place) =>
		edits.check(place).every(({ severity }) => severity !== 'error')
	);
	drag.begin('create', allowed ?? placements[0]);
	drag.commit();
}
