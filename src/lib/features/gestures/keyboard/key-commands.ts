import type { TimelineEvent } from '../../../core/event.js';
import { shifted } from '../../../core/shift.js';
import { daysOf } from '../../../core/span.js';
import { stepShownDays } from '../../../engine/view/periods.js';
import type { GestureContext } from '../gesture-context.js';
import type { Cursor } from '../../../ui/grid/cursor.svelte.js';
import { reveal } from './key-step.js';
import { placementFor } from '../placement.js';
import { stepsOf } from '../targets.js';

/** Copies an event and those selected with it. The copy follows the cursor until it is placed. */
export function pickUpCopy(event: TimelineEvent, cursor: Cursor, context: GestureContext): void {
	const grab = { mode: 'move', slot: cursor.slot, event } as const;
	context.clipboard.set((slot) => ({
		...placementFor(grab, slot, stepsOf(context)),
		event,
		copy: true,
		together: true
	}));
}

/** Moves an event to the next or the previous day of a list, which has no slots to step through. */
export function moveByDay(event: TimelineEvent, sign: 1 | -1, context: GestureContext): void {
	const { display, drag, permissions, view } = context.engine;
	const { start } = daysOf(event, display.zone);
	const day = stepShownDays(start, sign, view.shape.hidden);
	if (!permissions.canChange(event) || drag.draft) return;
	drag.begin('move', event);
	drag.move({
		...shifted(event, day - start, 0, display.zone),
		onsave: () => reveal(day, context)
	});
	drag.commit();
}
