import { getContext, setContext } from 'svelte';
import type { Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import { daysOf, isLong } from '../core/span.js';
import { pieceOn } from '../layout/pieces.js';
import type { Stage } from '../stage/stage.svelte.js';
import type { Geometry, Slot } from './slot.js';

const MORNING = 9 * 60;
const CURSOR = /* @__PURE__ */ Symbol();

/** The slot of a grid at which the keyboard stands. */
export class Cursor {
	readonly geometry: Geometry;
	/** Always a slot of the period on screen. */
	readonly slot: Slot;
	readonly #stage: Stage;
	#chosen = $state.raw<Slot>();

	constructor(stage: Stage, geometry: Geometry) {
		this.#stage = stage;
		this.geometry = geometry;
		const { display, view } = stage.engine;
		this.slot = $derived.by(() => {
			const { days, focus, period } = view;
			const chosen = this.#chosen;
			const day =
				[chosen?.day, focus].find((one) => days.includes(one as Day)) ??
				days.find((one) => one >= period.start) ??
				focus;
			if (geometry.axis === 'days') return { day };
			if (chosen?.allDay && geometry.hasStrip) return { day, allDay: true };
			const usual = day === display.today ? display.zone.minuteOf(display.now) : MORNING;
			return { day, minute: this.#onGrid(chosen?.minute ?? usual) };
		});
	}

	/** The minutes that one slot covers. */
	get step(): number {
		return this.geometry.step ?? this.#stage.engine.limits.snap;
	}

	moveTo(slot: Slot): void {
		this.#chosen = slot;
	}

	/** The slot in which an event begins on a day, by default its first on screen. */
	slotOf(event: Placement, on?: Day): Slot {
		const { display, view } = this.#stage.engine;
		const { start } = daysOf(event, display.zone);
		const day = on ?? view.days.find((one) => one >= start) ?? start;
		if (this.geometry.axis === 'days') return { day };
		if (this.geometry.hasStrip && isLong(event)) return { day, allDay: true };
		return { day, minute: this.#onGrid(event.allDay ? 0 : pieceOn(event, day, display.zone).from) };
	}

	/** Whether an event, or a piece of it, begins in the cursor's slot. */
	holds(event: Placement): boolean {
		const { day, minute } = this.slot;
		const { start, end } = daysOf(event, this.#stage.engine.display.zone);
		return day >= start && day < end && this.slotOf(event, day).minute === minute;
	}

	#onGrid(minute: number): number {
		const { from, to } = this.#stage.engine.limits;
		return Math.max(Math.floor(Math.min(minute, to - 1) / this.step) * this.step, from);
	}
}

/** Hands a view's cursor to the components inside it. */
export function provideCursor(cursor: Cursor | undefined): void {
	setContext(CURSOR, cursor);
}

/** The cursor of the grid around a component. */
export function getCursor(): Cursor {
	return getContext(CURSOR);
}
