import type { Day } from '../../core/day.js';
import type { TimelineEvent } from '../../core/event.js';
import type { Stage } from '../../ui/context/context.svelte.js';
import type { Cursor } from '../../ui/grid/cursor.svelte.js';
import { Listening } from '../../ui/listening.js';

/** What arrows can reach in a view: events, the cursor, and buttons marked `data-stop`. */
const ITEM = '[data-event-id]:not([data-dragging]),[data-cursor],[data-stop]';

/** Keeps a view to one tab stop, and the focus on the same event while its element comes and goes. */
export class FocusKeeper {
	/** Where a move of the focused occurrence is about to put it, and its series before that. */
	aim: { start: Date; series: TimelineEvent | undefined } | undefined;
	readonly #root: HTMLElement;
	readonly #stage: Stage;
	readonly #listening = new Listening();
	#stop: HTMLElement | undefined;
	#eventId: string | undefined;
	/** Where in a list the tab stop was, so that a neighbour can take its place. */
	#place: { index: number; day: Day } | undefined;
	/** The event that left the screen while it was the tab stop, and the item that took its place. */
	#left: { id: string; heir: HTMLElement | undefined } | undefined;
	/** What was on screen at the last redraw. */
	#drawn: { events: TimelineEvent[]; days: Day[] } | undefined;

	constructor(root: HTMLElement, stage: Stage, cursor: Cursor | undefined) {
		this.#root = root;
		this.#stage = stage;
		if (stage.holdsFocus) this.#eventId = stage.stopId;
		this.#listening.to(root, 'focusin', ({ target }) => {
			stage.holdsFocus = true;
			const item = target as HTMLElement;
			if (!isItem(item)) return;
			this.#setStop(item);
			if (!cursor)
				this.#place = { index: this.items.indexOf(item), day: stage.engine.view.days[0] };
			const event = this.#eventId && stage.engine.events.byId(this.#eventId);
			if (event && cursor && !cursor.holds(event)) cursor.moveTo(cursor.slotOf(event));
		});
		this.#listening.to(root, 'focusout', ({ target }) =>
			// By then a redraw has ended, and it shows whether the user left or the element did.
			queueMicrotask(() => {
				if (!root.isConnected || root.contains(this.#active)) return;
				if ((target as Node).isConnected) stage.holdsFocus = false;
				else this.restore();
			})
		);
	}

	/** The items of the view in document order. */
	get items(): HTMLElement[] {
		return [...this.#root.querySelectorAll<HTMLElement>(ITEM)].filter(isItem);
	}

	/** The element that shows the cursor. */
	get cursorElement(): HTMLElement | null {
		return this.#root.querySelector('[data-cursor]');
	}

	/** The first item that shows an event. */
	itemOf(eventId: string): HTMLElement | undefined {
		return this.items.find(({ dataset }) => dataset.eventId === eventId);
	}

	/** Focuses an item and brings it into sight. */
	focus(item: HTMLElement | null | undefined): void {
		item?.focus({ preventScroll: true });
		item?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
	}

	/** Gives an event the focus that a click has left on the scroller. */
	passTo(eventId: string): void {
		if (!this.#root.querySelector('[data-scroller]:focus')) return;
		this.itemOf(eventId)?.focus({ preventScroll: true });
	}

	/** Lets go of the focused event, so that a redraw leaves the focus with the cursor. */
	release(): void {
		this.#eventId = undefined;
		this.#setStop(this.cursorElement ?? undefined);
	}

	/** After a redraw, gives the tab stop and any lost focus to the item that should have them, or else to an event. */
	restore(eventId?: string): HTMLElement | undefined {
		this.#eventId ??= eventId;
		const stop = this.#stop;
		const presentId = this.#presentId();
		const id = this.#returnedId ?? presentId;
		const item =
			stop?.isConnected && stop.dataset.eventId === id
				? stop
				: ((id ? this.itemOf(id) : undefined) ?? this.cursorElement ?? this.#neighbour);
		const active = this.#active;
		this.#setStop(item);
		if (id && id !== this.#eventId) this.#left = { id, heir: item };
		const lost =
			active === stop || active === this.#root || document.activeElement === document.body;
		if (this.#stage.holdsFocus && lost && active !== item) {
			(item ?? this.#root).focus({ preventScroll: true });
		}
		return item;
	}

	stop(): void {
		this.#listening.stop();
	}

	get #active(): Element | null {
		return (this.#root.getRootNode() as Document | ShadowRoot).activeElement;
	}

	/** The item that now stands where the tab stop was, or the first on another page. */
	get #neighbour(): HTMLElement | undefined {
		const { items } = this;
		const place = this.#place;
		const index = place && place.day === this.#stage.engine.view.days[0] ? place.index : 0;
		return items[index] ?? items.at(-1);
	}

	/** The id of an event that is back, as after an undo, if the user has not moved on since it left. */
	get #returnedId(): string | undefined {
		const left = this.#left;
		return left?.heir?.isConnected && this.itemOf(left.id) ? left.id : undefined;
	}

	/** The focused event's id; a change to a whole series gives its occurrences new ones. */
	#presentId(): string | undefined {
		const { visibleEvents: events, view } = this.#stage.engine;
		const [id, before] = [this.#eventId, this.#drawn];
		this.#drawn = { events, days: view.days };
		if (!id || !before || before.events === events || before.days[0] !== view.days[0]) return id;
		const old = before.events.find((one) => one.id === id);
		if (!old?.seriesId) return id;
		const { aim } = this;
		this.aim = undefined;
		const isMoved = aim && aim.series !== this.#stage.engine.edits.seriesOf(old);
		const landed = events.filter(
			(one) => isMoved && one.seriesId && +one.start === +aim.start && one.title === old.title
		);
		if (landed.length) return (landed.find((one) => one.id === id) ?? landed[0]).id;
		if (events.some((one) => one.id === id)) return id;
		const ids = new Set(before.events.map((one) => one.id));
		const distance = ({ start }: TimelineEvent): number => Math.abs(+start - +old.start);
		const heirs = events.filter((one) => one.seriesId && !ids.has(one.id));
		return heirs.sort((a, b) => distance(a) - distance(b))[0]?.id ?? id;
	}

	#setStop(item: HTMLElement | undefined): void {
		this.#eventId = this.#stage.stopId = item?.dataset.eventId;
		// The cursor's element is made anew, as a tab stop, for each slot. An empty list is its own stop.
		const cursor = this.cursorElement;
		const stop = item ?? this.#root;
		for (const old of [this.#stop, cursor, this.#root])
			if (old && old !== stop && old.tabIndex >= 0) old.tabIndex = -1;
		if (stop.tabIndex) stop.tabIndex = 0;
		if (item !== this.#stop) this.#left = undefined;
		this.#stop = item;
	}
}

function isItem(element: HTMLElement): boolean {
	return element.matches(ITEM) && !element.closest('.dt-popover');
}
