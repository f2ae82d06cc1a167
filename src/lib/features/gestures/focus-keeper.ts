import type { Day } from '../../core/day.js';
import type { Rename } from '../../engine/events/event-store.svelte.js';
import type { GestureContext } from './gesture-context.js';
import type { Cursor } from '../../ui/grid/cursor.svelte.js';
import { resourceAround } from './targets.js';

/**
 * The elements that the arrow keys can reach: events, the cursor, and buttons marked `data-stop`.
 */
const ITEM = '[data-event-id]:not([data-dragging]),[data-cursor],[data-stop]';

/** Gives a view a single tab stop, and keeps the focus on an event when its element is replaced. */
export class FocusKeeper {
	readonly #root: HTMLElement;
	readonly #context: GestureContext;
	readonly #cursor: Cursor | undefined;
	#stop: HTMLElement | undefined;
	#eventId: string | undefined;
	/** The tab stop's position in a list, so that a neighbour can replace it. */
	#place: { index: number; day: Day } | undefined;
	/** The event that left the screen while it was the tab stop, and the item that took its place. */
	#left: { id: string; successor: HTMLElement | undefined } | undefined;

	constructor(
		root: HTMLElement,
		context: GestureContext,
		cursor: Cursor | undefined,
		signal: AbortSignal
	) {
		this.#root = root;
		this.#context = context;
		this.#cursor = cursor;
		if (context.focus.isInView) this.#eventId = context.focus.eventId;
		const onfocus = (item: HTMLElement): void => {
			context.focus.isInView = true;
			if (!isItem(item)) return;
			this.#setStop(item);
			if (!cursor)
				this.#place = { index: this.items.indexOf(item), day: context.engine.view.days[0] };
			const event = this.#eventId && context.engine.events.byId(this.#eventId);
			if (!event || !cursor) return;
			const resourceId = cursor.resourceOf(event, resourceAround(item));
			if (!cursor.holds(event) || resourceId !== cursor.slot.resourceId)
				cursor.moveTo({ ...cursor.slotOf(event), resourceId });
		};
		// The view may have got the focus before this code was loaded.
		if (root.contains(this.#active)) onfocus(this.#active as HTMLElement);
		root.addEventListener('focusin', ({ target }) => onfocus(target as HTMLElement), { signal });
		// A long list builds other rows as it scrolls, which changes the focused item's index.
		root.addEventListener('keydown', ({ target }) => cursor || onfocus(target as HTMLElement), {
			signal
		});
		root.addEventListener(
			'focusout',
			({ target }) =>
				// Once rendering has ended, we can tell whether the user left or the element was removed.
				queueMicrotask(() => {
					if (!root.isConnected || root.contains(this.#active)) return;
					if ((target as Node).isConnected) context.focus.isInView = false;
					else this.restore();
				}),
			{ signal }
		);
	}

	/** Follows the focused event to a new id, such as after a change to its whole series. */
	readonly rename = (rename: Rename): void => {
		this.#eventId &&= rename(this.#eventId) ?? this.#eventId;
	};

	/** The items of the view in document order. */
	get items(): HTMLElement[] {
		return [...this.#root.querySelectorAll<HTMLElement>(ITEM)].filter(isItem);
	}

	/** The element that shows the cursor. */
	get cursorElement(): HTMLElement | null {
		return this.#root.querySelector('[data-cursor]');
	}

	/** The first item that shows an event, if possible in the cursor's resource. */
	itemOf(eventId: string): HTMLElement | undefined {
		const items = this.items.filter(({ dataset }) => dataset.eventId === eventId);
		return items.find((item) => resourceAround(item) === this.#cursor?.slot.resourceId) ?? items[0];
	}

	/** Focuses an item and scrolls it into view. */
	focus(item: HTMLElement | null | undefined): void {
		item?.focus({ preventScroll: true });
		item?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
	}

	/** Moves the focus to an event if a click left it on the scroller. */
	passTo(eventId: string): void {
		if (!this.#root.querySelector('[data-scroller]:focus')) return;
		this.itemOf(eventId)?.focus({ preventScroll: true });
	}

	/** Forgets the focused event, so that a redraw leaves the focus with the cursor. */
	release(): void {
		this.#eventId = undefined;
		this.#setStop(this.cursorElement ?? undefined);
	}

	/** Restores the tab stop and any lost focus after a redraw. `eventId` is used if no event had the focus. */
	restore(eventId?: string): HTMLElement | undefined {
		this.#eventId ??= eventId;
		const stop = this.#stop;
		const id = this.#returnedId ?? this.#eventId;
		const item =
			stop?.isConnected && stop.dataset.eventId === id
				? stop
				: ((id ? this.itemOf(id) : undefined) ?? this.cursorElement ?? this.#neighbour);
		const active = this.#active;
		this.#setStop(item);
		if (id && id !== this.#eventId) this.#left = { id, successor: item };
		const { activeElement, body } = this.#root.ownerDocument;
		const isUnfocused = activeElement === body;
		const lost = active === stop || active === this.#root || isUnfocused;
		if (this.#context.focus.isInView && lost && active !== item) {
			(item ?? this.#root).focus({ preventScroll: true });
		}
		return item;
	}

	get #active(): Element | null {
		return (this.#root.getRootNode() as Document | ShadowRoot).activeElement;
	}

	/** The item that is now at the tab stop's old index, or the first item after paging. */
	get #neighbour(): HTMLElement | undefined {
		const { items } = this;
		const place = this.#place;
		const index = place && place.day === this.#context.engine.view.days[0] ? place.index : 0;
		return items[index] ?? items.at(-1);
	}

	/** The id of a removed event that has reappeared, such as after an undo, unless the focus has moved since. */
	get #returnedId(): string | undefined {
		const left = this.#left;
		return left?.successor?.isConnected && this.itemOf(left.id) ? left.id : undefined;
	}

	#setStop(item: HTMLElement | undefined): void {
		this.#eventId = this.#context.focus.eventId = item?.dataset.eventId;
		// The cursor's element is recreated with tabindex 0 for each slot. In an empty list, the root
		// is the tab stop.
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
