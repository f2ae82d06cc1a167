import { flushSync } from 'svelte';
import type { Placement, TimelineEvent } from '../../../core/event.js';
import { shifted } from '../../../core/shift.js';
import { daysOf, fallsOn } from '../../../core/span.js';
import type { GestureContext } from '../gesture-context.js';
import { whenOf } from '../../../ui/events/event-text.js';
import { firstFreeAt } from '../create.js';
import type { Cursor } from '../../../ui/grid/cursor.svelte.js';
import type { FocusKeeper } from '../focus-keeper.js';
import { movedByKey, resizedByKey, stretchedDays, type KeyGrid } from './key-placement.js';
import { reveal, type KeyStep } from './key-step.js';
import { stepsOf } from '../targets.js';

/** Drives the drag state from the keyboard. */
export class KeyEditing {
	readonly #context: GestureContext;
	readonly #cursor: Cursor;
	readonly #keeper: FocusKeeper;
	/** Whether the drag under way is the keyboard's. */
	#drafting = false;
	/** The event that was moved last, until another key or the pointer is used. */
	#movedId = '';

	constructor(context: GestureContext, cursor: Cursor, keeper: FocusKeeper) {
		this.#context = context;
		this.#cursor = cursor;
		this.#keeper = keeper;
	}

	/** The event that a step has just put into a "+N more", so that the next can take it on. */
	get hiddenEvent(): TimelineEvent | undefined {
		return this.#context.engine.events.byId(this.#movedId);
	}

	/**
	 * Moves or resizes an event by a step. The change is saved at once, unless the key is repeating
	 * or the spot is forbidden: then it stays a draft that can go on, until Alt is let go.
	 */
	change(event: TimelineEvent, step: KeyStep, { shiftKey, repeat }: KeyboardEvent): void {
		const { display, drag, events, permissions, view } = this.#context.engine;
		if (!permissions.canChange(event) || (drag.draft && !this.#drafting)) return;
		if (!drag.draft) drag.begin(shiftKey ? 'resize-end' : 'move', event);
		this.#drafting = true;
		const before = drag.draft ?? event;
		const crosses = !shiftKey && !step.along && this.#cursor.resourceIds.length > 0;
		const { start, end, allDay, resourceId } = crosses
			? this.#crossed(before, step)
			: {
					...(shiftKey ? resizedByKey : movedByKey)(before, step, this.#grid),
					resourceId: before.resourceId
				};
		// A key that is held stops at the all-day strip, as crossing costs the event its times.
		if (repeat && !allDay !== !before.allDay) return;
		const place = { start, end, allDay, resourceId };
		const isOnScreen = fallsOn(place, view.days, display.zone);
		// Turning the page would take away the draft's element and unload occurrences, so it goes with the save.
		const onsave = (): void => {
			if (isOnScreen) return;
			reveal(daysOf(place, display.zone).start, this.#context);
			this.#cursor.moveTo(this.#cursor.slotOf(place));
		};
		if (isOnScreen || (!repeat && this.#context.appearance.canPage))
			drag.move({ ...place, onsave });
		// A series asks a question at each save, so its steps add up.
		if (drag.valid && !repeat && !(isOnScreen && events.seriesOf(event))) this.end();
		else this.#describe();
	}

	/** Stretches the slot that Enter will create. */
	stretch(step: KeyStep): void {
		const { drag, permissions } = this.#context.engine;
		if (!permissions.canCreate || (drag.draft && !this.#drafting)) return;
		const { slot } = this.#cursor;
		const draft = drag.draft ?? firstFreeAt(slot, this.#context);
		this.#drafting = true;
		const { start, end, allDay } = draft.allDay
			? stretchedDays(draft, slot.day, step, this.#grid)
			: resizedByKey(draft, step, this.#grid);
		drag.begin('create', { start, end, allDay, resourceId: slot.resourceId });
		this.#describe();
	}

	/** Saves the keyboard's draft if the rules allow it, and says whether there was one. */
	end(): boolean {
		if (!this.#drafting) return false;
		const { drag } = this.#context.engine;
		if (!this.#context.editing.canSave(drag.draft)) return this.cancel();
		this.#drafting = false;
		const saved = drag.commit();
		if (saved?.event) {
			this.#cursor.moveTo(this.#cursor.slotOf(saved));
			flushSync();
			const { id } = saved.event;
			this.#keeper.focus(this.#keeper.restore(id));
			this.#movedId = this.#keeper.itemOf(id) ? '' : id;
		}
		return true;
	}

	/** Drops the keyboard's draft, and says whether there was one. */
	cancel(): boolean {
		this.#movedId = '';
		if (!this.#drafting) return false;
		this.#drafting = false;
		this.#context.engine.drag.cancel();
		return true;
	}

	#crossed(place: Placement, { sign }: KeyStep): Placement {
		const { zone } = this.#context.engine.display;
		const from = this.#cursor.slotOf(place);
		const { day, resourceId } = this.#cursor.beside(from, sign);
		return {
			...(day === from.day ? place : shifted(place, day - from.day, 0, zone)),
			resourceId: resourceId === from.resourceId ? place.resourceId : resourceId
		};
	}

	get #grid(): KeyGrid {
		const { axis, hasStrip } = this.#cursor.geometry;
		return {
			...stepsOf(this.#context),
			axis,
			hasStrip,
			hidden: this.#context.engine.view.shape.hidden
		};
	}

	#describe(): void {
		const { display, drag } = this.#context.engine;
		if (!drag.draft) return;
		const reasons = drag.violations.map(({ message }) => message);
		const where = this.#context.engine.resources.nameOf(drag.draft.resourceId);
		this.#context.announcer.say(
			[whenOf(drag.draft, display), where, ...reasons].filter(Boolean).join('. ')
		);
		flushSync();
		this.#keeper.cursorElement
			?.closest('[data-scroller]')
			?.querySelector('[data-dragging]')
			?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
	}
}
