import { getContext, setContext } from 'svelte';
import type { Day, DayRange } from '../../core/day.js';
import type { Placement } from '../../core/event.js';
import { isLong } from '../../core/span.js';
import { stepShownDays } from '../../engine/view/periods.js';
import { daysShown } from '../../layout/by-day.js';
import { segmentOn } from '../../layout/segments.js';
import type { Engine } from '../../engine/engine.svelte.js';
import type { Assigned } from '../../engine/options/resources.svelte.js';
import { nowOnAxis } from './now-on-axis.js';
import { DEFAULT_MINUTE, type Geometry, type Slot } from './slot.js';

const CURSOR = /* @__PURE__ */ Symbol();

/** Tracks the slot of a grid that has the keyboard cursor. */
export class Cursor {
	readonly geometry: Geometry;
	/** Always a slot of the period on screen. */
	readonly slot: Slot;
	readonly #engine: Engine;
	#chosen = $state.raw<Slot>();

	constructor(engine: Engine, geometry: Geometry) {
		this.#engine = engine;
		this.geometry = geometry;
		const { view } = engine;
		this.slot = $derived.by(() => {
			const { days, focus, period } = view;
			const chosen = this.#chosen;
			const day =
				[chosen?.day, focus].find((one) => days.includes(one as Day)) ??
				days.find((one) => one >= focus && one < period.end) ??
				days.findLast((one) => one < period.end) ??
				focus;
			if (geometry.axis === 'days') return { day };
			const ids = this.resourceIds;
			const resourceId = chosen && ids.includes(chosen.resourceId) ? chosen.resourceId : ids[0];
			if (geometry.hasDaySlots) return { day, resourceId };
			if (chosen?.allDay && geometry.hasStrip) return { day, allDay: true, resourceId };
			const now = nowOnAxis(engine);
			const usual = day === now.day ? now.minute : DEFAULT_MINUTE;
			return { day, minute: this.#onGrid(chosen?.minute ?? usual), resourceId };
		});
	}

	/** The minutes that one slot covers. */
	get step(): number {
		return this.geometry.step ?? this.#engine.limits.snap;
	}

	/** The resources that have slots, in their order on screen. */
	get resourceIds(): (string | undefined)[] {
		const tree = this.geometry.hasResources && this.#engine.features.get('resources')?.tree;
		return tree ? tree.openIds : [];
	}

	/** The resource in whose slots an event lies. Of several, it is `preferred` or else the cursor's. */
	resourceOf(event: Assigned, preferred?: string): string | undefined {
		if (!this.geometry.hasResources) return;
		const ids = this.#engine.resources.idsOf(event);
		return [preferred, this.slot.resourceId].find((id) => id && ids.includes(id)) ?? ids[0];
	}

	/** The days in whose slots an event lies. */
	daysOf(event: Placement): DayRange {
		const { display, limits } = this.#engine;
		if (this.geometry.axis === 'days')
			return daysShown(event, display.zone, limits.nextDayThreshold);
		const isInStrip = this.geometry.hasStrip && isLong(event);
		return daysShown(event, display.zone, 0, isInStrip ? 0 : limits.dayStart);
	}

	/**
	 * Returns the slot one step across the time axis: the next resource, or in a planner the next day
	 * after the last resource.
	 */
	beside({ day, resourceId }: Slot, sign: 1 | -1): Slot {
		const ids = this.resourceIds;
		const index = ids.indexOf(resourceId) + sign;
		if (index in ids) return { day, resourceId: ids[index] };
		if (ids.length && this.geometry.axis === 'sideways') return { day, resourceId };
		return {
			day: stepShownDays(day, sign, this.#engine.view.shape.hidden),
			resourceId: ids.at(sign > 0 ? 0 : -1)
		};
	}

	moveTo(slot: Slot): void {
		this.#chosen = slot;
	}

	/** Returns the slot in which an event starts on a day. The default is its first visible day. */
	slotOf(event: Placement, on?: Day): Slot {
		const { display, limits, view } = this.#engine;
		const { start } = this.daysOf(event);
		const day = on ?? view.days.find((one) => one >= start) ?? start;
		if (this.geometry.axis === 'days') return { day };
		const resourceId = this.resourceOf(event);
		if (this.geometry.hasDaySlots) return { day, resourceId };
		if (this.geometry.hasStrip && isLong(event)) return { day, allDay: true, resourceId };
		const minute = event.allDay ? 0 : segmentOn(event, day, display.zone, limits.dayStart).from;
		return { day, minute: this.#onGrid(minute), resourceId };
	}

	/** Whether an event, or a piece of it, begins in the cursor's slot. */
	holds(event: Placement): boolean {
		const { day, minute, resourceId } = this.slot;
		if (this.resourceOf(event) !== resourceId) return false;
		const { start, end } = this.daysOf(event);
		return day >= start && day < end && this.slotOf(event, day).minute === minute;
	}

	#onGrid(minute: number): number {
		const { from, to } = this.#engine.limits;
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
