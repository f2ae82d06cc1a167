import { flushSync } from 'svelte';
import { startOfWeek } from '../../../core/day.js';
import { ownDays, stepShownDays } from '../../../engine/view/periods.js';
import type { GestureContext } from '../gesture-context.js';
import type { Cursor } from '../../../ui/grid/cursor.svelte.js';
import type { FocusKeeper } from '../focus-keeper.js';
import { reveal, type KeyStep } from './key-step.js';
import type { Slot } from '../../../ui/grid/slot.js';
import { resourceAround } from '../targets.js';

/** Moves the focus in a grid, where each slot is followed by the events that begin in it. */
export class GridNavigation {
	readonly #context: GestureContext;
	readonly #cursor: Cursor;
	readonly #keeper: FocusKeeper;

	constructor(context: GestureContext, cursor: Cursor, keeper: FocusKeeper) {
		this.#context = context;
		this.#cursor = cursor;
		this.#keeper = keeper;
	}

	/** Takes one step from the focused element. */
	step({ along, sign }: KeyStep, from: HTMLElement): void {
		const { slot } = this.#cursor;
		if (!along) return void this.goTo({ ...slot, ...this.#cursor.beside(slot, sign) });

		// While something is on the clipboard, the arrows skip the events and go from slot to slot.
		const isHolding = !!this.#context.clipboard.draftAt;
		const stops = isHolding ? [] : this.#stops();
		const index = Math.max(
			stops.findIndex((stop) => isSame(stop, from)),
			0
		);
		if (stops[index + sign]) return this.#keeper.focus(stops[index + sign]);
		const next = this.#slotAlong(sign);
		if (next && this.goTo(next) && sign < 0 && !isHolding) this.#keeper.focus(this.#stops().at(-1));
	}

	/** Goes to the first or the last slot of the day. Where slots are days, it is that of the week or the row. */
	toEdge(sign: 1 | -1): void {
		const { limits, view } = this.#context.engine;
		const { day } = this.#cursor.slot;
		const { axis, hasDaySlots } = this.#cursor.geometry;
		if (hasDaySlots) return void this.goTo({ day: ownDays(view).at(sign < 0 ? 0 : -1) ?? day });
		if (axis !== 'days') {
			return void this.goTo({ day, minute: sign < 0 ? limits.from : limits.to });
		}
		const start = startOfWeek(day, view.shape.firstWeekday);
		const week = view.days.filter((one) => one >= start && one < start + 7);
		this.goTo({ day: week.at(sign < 0 ? 0 : -1) ?? day });
	}

	/** Goes straight to the next or the previous event of the period. */
	toEvent(sign: 1 | -1, from: HTMLElement): void {
		const built = new Set(this.#keeper.items.map(({ dataset }) => dataset.eventId));
		const open = new Set(this.#cursor.resourceIds);
		const events = this.#context.engine.gridEvents.filter(
			(event) => built.has(event.id) || open.has(this.#cursor.resourceOf(event))
		);
		const order = ({ day, minute = -1 }: Slot): number => day * 3000 + minute;
		let index = events.findIndex(({ id }) => id === from.dataset.eventId);
		if (index >= 0) index += sign;
		else {
			const here = order(this.#cursor.slot);
			const passed = events.filter((event) => order(this.#cursor.slotOf(event)) < here).length;
			index = sign > 0 ? passed : passed - 1;
		}
		const { slot } = this.#cursor;
		for (; events[index]; index += sign) {
			const { id } = events[index];
			// A resource that is scrolled out of view is rendered only once the cursor is in it.
			if (!built.has(id)) flushSync(() => this.#cursor.moveTo(this.#cursor.slotOf(events[index])));
			const item = this.#keeper.itemOf(id);
			if (item) return this.#keeper.focus(item);
		}
		this.#cursor.moveTo(slot);
	}

	/** Goes to the next or previous period, and keeps the cursor at the same position. */
	page(sign: 1 | -1): void {
		const { view } = this.#context.engine;
		const { slot } = this.#cursor;
		const index = ownDays(view).findLastIndex((day, at) => !at || day <= slot.day);
		this.#keeper.release();
		if (sign > 0) view.next();
		else view.prev();
		const days = ownDays(view);
		this.goTo({ ...slot, day: days[index] ?? days.at(-1) ?? view.focus });
	}

	/** Moves the cursor and the focus to a slot. Returns false if its day cannot be shown. */
	goTo(slot: Slot): boolean {
		if (!reveal(slot.day, this.#context)) return false;
		this.#keeper.release();
		this.#cursor.moveTo({ resourceId: this.#cursor.slot.resourceId, ...slot });
		flushSync();
		this.#keeper.focus(this.#keeper.cursorElement);
		return true;
	}

	#slotAlong(sign: 1 | -1): Slot | undefined {
		const { limits, view } = this.#context.engine;
		const { slot, step, geometry } = this.#cursor;
		const { day, minute } = slot;
		if (geometry.axis === 'days') return { day: day + sign * 7 };
		if (geometry.hasDaySlots) return { day: stepShownDays(day, sign, view.shape.hidden) };
		if (minute === undefined) return sign > 0 ? { day, minute: limits.from } : undefined;
		const next = sign > 0 ? (Math.floor(minute / step) + 1) * step : minute - 1;
		if (next >= limits.from && next < limits.to) return { day, minute: next };
		if (geometry.hasStrip) return sign < 0 ? { day, allDay: true } : undefined;
		return {
			day: stepShownDays(day, sign, view.shape.hidden),
			minute: sign > 0 ? limits.from : limits.to
		};
	}

	/** The cursor's element, then the events and buttons that belong to its slot. */
	#stops(): HTMLElement[] {
		const cursor = this.#keeper.cursorElement;
		if (!cursor) return [];
		const { limits, gridEvents } = this.#context.engine;
		const { slot, step } = this.#cursor;
		const ids = new Set(
			gridEvents.filter((event) => this.#cursor.holds(event)).map(({ id }) => id)
		);
		const { day, minute } = slot;
		// A button's `data-stop` is its day, and on a time axis also a minute, "first" or "last".
		const isHere = ({ dataset }: HTMLElement): boolean => {
			const [on, at] = dataset.stop?.split(' ') ?? [];
			if (+on !== day) return false;
			if (minute === undefined) return !at;
			const stop = at === 'first' ? limits.from : at === 'last' ? limits.to - 1 : +at;
			return stop >= minute && stop < minute + step;
		};
		const box = cursor.getBoundingClientRect();
		const found = this.#keeper.items
			.filter((item) => ids.has(item.dataset.eventId as string) || isHere(item))
			.filter((item) => [undefined, slot.resourceId ?? ''].includes(resourceAround(item)))
			.map((element) => ({ element, rect: element.getBoundingClientRect() }))
			.sort((a, b) => distance(a.rect, box) - distance(b.rect, box))
			// If an event has several segments, only the nearest is kept.
			.filter(({ element }) => !element.dataset.eventId || ids.delete(element.dataset.eventId))
			.sort((a, b) => a.rect.top - b.rect.top || a.rect.left - b.rect.left);
		return [cursor, ...found.map(({ element }) => element)];
	}
}

function isSame(a: HTMLElement, b: HTMLElement): boolean {
	return a === b || (!!a.dataset.eventId && a.dataset.eventId === b.dataset.eventId);
}

function distance(a: DOMRect, b: DOMRect): number {
	return (
		Math.max(a.left - b.right, b.left - a.right, 0) +
		Math.max(a.top - b.bottom, b.top - a.bottom, 0)
	);
}
