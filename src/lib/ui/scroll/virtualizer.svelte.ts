import { untrack } from 'svelte';
import type { Day } from '../../core/day.js';
import type { ResourceEntry } from '../grid/resource-tree.svelte.js';
import type { Cursor } from '../grid/cursor.svelte.js';
import { viewportOf, watchViewport } from './scrollers.js';
import { fractionAcross, fractionDown } from '../grid/slot.js';
import type { VirtualItem } from '../../layout/virtual-items.js';
import type { CalendarContext } from '../context/context.js';
import { observeSize } from './observe-size.js';

const OVERSCAN = 160;
/** The pixels that a server fills, as it cannot measure the view. */
const SERVER_LENGTH = 1200;

/** Chooses which of a view's resource columns or rows to build. */
export class Virtualizer {
	/** The key of the heading that last had the focus. */
	focused = $state<string>();
	readonly #context: CalendarContext;
	readonly #cursor: Cursor;
	#from = $state(0);
	#to = $state(SERVER_LENGTH);

	/** `guess` is about how many pixels will be visible, so that the first drawing builds no more. */
	constructor(context: CalendarContext, cursor: Cursor, guess: number = 0) {
		if (guess > 0) this.#to = guess;
		this.#context = context;
		this.#cursor = cursor;
	}

	/** The items near the viewport, and those with the focus, the dragged event or the selected one. */
	pick<B extends VirtualItem & ResourceEntry & { day?: Day }>(items: B[]): B[] {
		if (this.#context.size.printing) return items;
		const { drag, events, resources, selection } = this.#context.engine;
		const { slot } = this.#cursor;
		const pinned = [drag.draft, drag.draft?.event, events.byId(selection.ids[0])].flatMap(
			(place) =>
				place ? resources.idsOf(place).map((id) => ({ id, ...this.#cursor.daysOf(place) })) : []
		);
		pinned.push({ id: slot.resourceId, start: slot.day, end: slot.day + 1 });
		const [first, last, focused] = [this.#from - OVERSCAN, this.#to + OVERSCAN, this.focused];
		return items.filter(
			({ from, to, key, group, resource, day }) =>
				(to > first && from < last) ||
				key === focused ||
				(!group &&
					pinned.some(
						({ id, start, end }) =>
							id === resource?.id && (day === undefined || (day >= start && day < end))
					))
		);
	}

	/** Follows the element along which the items lie, until the returned function is called. */
	follow(content: HTMLElement, sideways: boolean, length: () => number): () => void {
		const scroller = content.closest('[data-scroller]') as HTMLElement;
		const measure = (): void =>
			untrack(() => {
				const box = scroller.getBoundingClientRect();
				if (!box.width) return;
				const { top, bottom } = viewportOf(scroller);
				const ends = [
					{ x: box.left, y: top },
					{ x: box.right, y: bottom }
				].map((point) =>
					sideways
						? fractionAcross(content, point, this.#context.engine.display.dir) * length()
						: fractionDown(content, point) * content.offsetHeight
				);
				this.#from = Math.min(...ends);
				this.#to = Math.max(...ends);
			});
		const stops = [watchViewport(scroller, measure), observeSize(content, measure)];
		return () => stops.forEach((stop) => stop());
	}
}
