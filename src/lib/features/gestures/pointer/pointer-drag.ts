import { DAY_MINUTES } from '../../../core/day.js';
import type { TimelineEvent } from '../../../core/event.js';
import type { GestureContext } from '../gesture-context.js';
import { firstFreeAt } from '../create.js';
import { EdgeScroll } from './edge-scroll.js';
import { placementFor, type Grab } from '../placement.js';
import type { Geometry, Point, Slot } from '../../../ui/grid/slot.js';
import { stepsOf } from '../targets.js';

/** The start of a drag, on an event or on an empty slot. */
export type EventGrab = Grab & { event?: TimelineEvent };

/** One pointer drag, from the moment that a press becomes a drag. */
export class PointerDrag {
	readonly #context: GestureContext;
	readonly #geometry: Geometry;
	readonly #grab: EventGrab;
	readonly #edges: EdgeScroll;
	/** Where the pointer is, once it has moved. */
	#point: Point | undefined;
	#slot: Slot;
	#frame = 0;
	#alt = false;

	constructor(context: GestureContext, geometry: Geometry, grab: EventGrab, from: Point) {
		this.#context = context;
		this.#geometry = geometry;
		this.#grab = grab;
		this.#edges = new EdgeScroll(geometry, from);
		this.#slot = grab.slot;
		context.engine.drag.begin(grab.mode, grab.event ?? firstFreeAt(grab.slot, context));
		this.#follow(performance.now());
	}

	moveTo(point: Point, alt: boolean = this.#alt): void {
		this.#alt = alt;
		const { mode, slot, event: held } = this.#grab;
		this.#point = point;
		this.#edges.record(point);
		this.#slot = this.#geometry.slotAt(point, mode === 'move' ? undefined : slot);
		const steps = stepsOf(this.#context);
		steps.endless = this.#geometry.axis === 'sideways' && steps.to - steps.from === DAY_MINUTES;
		const { drag, permissions, events } = this.#context.engine;
		// The edge that is not being dragged may have been changed by someone else since the press.
		const event = (mode !== 'move' && held && events.byId(held.id)) || held;
		drag.move({
			...placementFor({ mode, slot, event }, this.#slot, steps),
			copy: mode === 'move' && alt && permissions.canAdd
		});
	}

	/** Ends the drag at a point and saves it. */
	drop(point: Point, alt?: boolean): void {
		const { drag } = this.#context.engine;
		if (this.#point) this.moveTo(point, alt);
		if (!this.#context.editing.canSave(drag.draft)) return this.cancel();
		cancelAnimationFrame(this.#frame);
		this.#context.engine.drag.commit();
	}

	cancel(): void {
		cancelAnimationFrame(this.#frame);
		this.#context.engine.drag.cancel();
	}

	// Scrolling and layout changes move slots under a pointer that is still, so each frame checks again.
	#follow(last: number): void {
		this.#frame = requestAnimationFrame((time) => {
			if (this.#point) {
				this.#edges.step(this.#point, time - last, this.#slot);
				this.moveTo(this.#point);
			}
			this.#follow(time);
		});
	}
}
