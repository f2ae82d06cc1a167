import { DAY_MINUTES } from '../../../core/day.js';
import type { TimelineEvent } from '../../../core/event.js';
import type { Stage } from '../../../ui/context/context.svelte.js';
import { firstFreeAt } from '../create.js';
import { EdgeScroll } from './edge-scroll.js';
import { placementFor, type Grab } from '../placement.js';
import type { Geometry, Point, Slot } from '../../../ui/grid/slot.js';
import { stepsOf } from '../targets.js';

/** A hold on an event, or on an empty slot. */
export type EventGrab = Grab & { event?: TimelineEvent };

/** One drag by a pointer, from the moment it is known to be one. */
export class PointerDrag {
	readonly #stage: Stage;
	readonly #geometry: Geometry;
	readonly #grab: EventGrab;
	readonly #edges: EdgeScroll;
	/** Where the pointer is, once it has moved. */
	#point: Point | undefined;
	#slot: Slot;
	#frame = 0;
	#alt = false;

	constructor(stage: Stage, geometry: Geometry, grab: EventGrab, from: Point) {
		this.#stage = stage;
		this.#geometry = geometry;
		this.#grab = grab;
		this.#edges = new EdgeScroll(geometry, from);
		this.#slot = grab.slot;
		stage.engine.drag.begin(grab.mode, grab.event ?? firstFreeAt(grab.slot, stage));
		this.#follow(performance.now());
	}

	moveTo(point: Point, alt: boolean = this.#alt): void {
		this.#alt = alt;
		const { mode, slot, event: held } = this.#grab;
		this.#point = point;
		this.#edges.pass(point);
		this.#slot = this.#geometry.slotAt(point, mode === 'move' ? undefined : slot);
		const steps = stepsOf(this.#stage);
		steps.endless = this.#geometry.axis === 'sideways' && steps.to - steps.from === DAY_MINUTES;
		const { drag, edits, events } = this.#stage.engine;
		// The edge that is not in hand may have been changed by someone else since the press.
		const event = (mode !== 'move' && held && events.byId(held.id)) || held;
		drag.move({
			...placementFor({ mode, slot, event }, this.#slot, steps),
			copy: mode === 'move' && alt && edits.canAdd
		});
	}

	/** Saves the drag as it is at a point. */
	drop(point: Point, alt?: boolean): void {
		const { drag, edits } = this.#stage.engine;
		if (this.#point) this.moveTo(point, alt);
		if (!edits.canSave(drag.draft)) return this.cancel();
		cancelAnimationFrame(this.#frame);
		this.#stage.engine.drag.commit();
	}

	cancel(): void {
		cancelAnimationFrame(this.#frame);
		this.#stage.engine.drag.cancel();
	}

	// Slots also move under a pointer that rests: by the wheel, at the edges, or with the layout.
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
