import { flushSync, getContext, setContext } from 'svelte';
import { on } from 'svelte/events';
import type { CalendarContext } from '../context/context.js';
import { scrollDown, scrollersAround, viewportOf, watchViewport } from './scrollers.js';

/** Renders a list's items between two viewport positions. Returns true if its items changed. */
type Fill = (top: number, bottom: number, scale: number) => boolean;

/** A shorter list is built whole, so that the browser can search all of it. */
const MAX_WHOLE_ROWS = 200;
const OVERSCAN = 300;
const MAX_PASSES = 5;
const KEY = /* @__PURE__ */ Symbol();

/** Follows the scrolling of a list view, and tells each `VirtualList` inside it what to build. */
export class ListViewport {
	/** Whether the rows that are out of sight are left out. */
	readonly isVirtual: boolean;
	/** The events whose rows must exist wherever they are: the focused, selected and dragged one. */
	readonly pinnedIds: string[];
	/** The ISO date of the day that last had the focus. */
	focusedDate = $state<string>();

	readonly #size: CalendarContext['size'];
	readonly #lists = new Set<Fill>();
	#focusedId = $state<string>();
	#scroller: HTMLElement | undefined;
	#isScheduled = false;

	constructor({ engine: { drag, selection }, size }: CalendarContext, rowCount: () => number) {
		this.#size = size;
		this.isVirtual = $derived(!size.printing && rowCount() > MAX_WHOLE_ROWS);
		this.pinnedIds = $derived(
			[this.#focusedId, selection.ids[0], drag.eventId].flatMap((id) => id ?? [])
		);
		setContext(KEY, this);
	}

	/** An attachment for the view's scroller. */
	readonly follow = (scroller: HTMLElement): (() => void) => {
		this.#scroller = scroller;
		const stops = [
			watchViewport(scroller, () => this.#schedule()),
			// By then the focused element has been scrolled into view.
			on(scroller, 'focusin', ({ target }) => queueMicrotask(() => this.#pin(target as Element)))
		];
		return () => stops.forEach((stop) => stop());
	};

	/**
	 * Calls `fill` before the next paint and on each scroll, until the returned function is called.
	 */
	add(fill: Fill): () => void {
		this.#lists.add(fill);
		this.#schedule();
		return () => void this.#lists.delete(fill);
	}

	#pin(focused: Element): void {
		const row =
			focused.closest<HTMLElement>('[data-event-id]') ??
			focused.closest('[role=listitem]')?.querySelector<HTMLElement>('[data-event-id]');
		this.#focusedId = row?.dataset.eventId;
		this.focusedDate = focused.closest<HTMLElement>('[data-date]')?.dataset.date;
		if (this.isVirtual) this.#rebuild(focused);
	}

	#schedule(): void {
		if (this.#isScheduled) return;
		this.#isScheduled = true;
		requestAnimationFrame(() => {
			// New rows may be shorter than estimated, or hold lists of their own.
			for (let pass = 0; pass < MAX_PASSES && this.#fill(this.#scroller!);) pass++;
			this.#isScheduled = false;
		});
	}

	#fill(scroller: HTMLElement): boolean {
		if (!scroller.offsetWidth || this.#size.printing) return false;
		const { top, bottom } = viewportOf(scroller);
		const scale = scaleOf(scroller);
		const changes = [...this.#lists].map((fill) => fill(top - OVERSCAN, bottom + OVERSCAN, scale));
		if (!this.isVirtual || !changes.includes(true)) return false;

		const anchor = ['[data-event-id]:is(:focus,[data-selected])', '[data-event-id],[data-date]']
			.flatMap((selector) => [...scroller.querySelectorAll(selector)])
			.find((element) => topOf(element) >= top - 1 && topOf(element) < bottom);
		this.#rebuild(anchor);
		return true;
	}

	/** Updates the DOM and keeps `anchor` where it is on screen, as real rows differ from their estimates. */
	#rebuild(anchor: Element | undefined): void {
		const scroller = this.#scroller!;
		const before = anchor ? topOf(anchor) : 0;
		flushSync();
		const shift = anchor?.isConnected && Math.round((topOf(anchor) - before) / scaleOf(scroller));
		if (!shift) return;
		const panes = [scroller, ...scrollersAround(scroller)];
		scrollDown(panes.find((pane) => pane.scrollHeight > pane.clientHeight) ?? scroller, shift);
	}
}

/** The viewport of the list view around a component, if there is one. */
export function findListViewport(): ListViewport | undefined {
	return getContext(KEY);
}

function topOf(element: Element): number {
	return element.getBoundingClientRect().top;
}

/** How much a CSS transform or zoom enlarges an element. */
function scaleOf(element: HTMLElement): number {
	return element.getBoundingClientRect().height / element.offsetHeight || 1;
}
