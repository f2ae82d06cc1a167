import { untrack } from 'svelte';
import type { Day } from '../../core/day.js';
import { daysOf } from '../../core/span.js';
import type { ResourceEntry } from '../../engine/options/resources.svelte.js';
import type { Cursor } from '../grid/cursor.svelte.js';
import { viewportOf, watchViewport } from './scrollers.js';
import { fractionAcross, fractionDown } from '../grid/slot.js';
import type { VirtualItem } from '../../layout/virtual-items.js';
import type { CalendarContext } from '../context/context.js';
import { observeSize } from './observe-size.js';

const OVERSCAN = 160;
/** What the server builds, as it knows no sizes. */
const USUAL_ROOM = 1200;

/** Tells which of a view's resource columns or rows are worth building. */
export class Virtualizer {
	/** The key of the heading that last had the focus. */
	focused = $state<string>();
	readonly #context: CalendarContext;
	readonly #cursor: Cursor;
	readonly #printing: () => boolean;
	#from = $state(0);
	#to = $state(USUAL_ROOM);

	constructor(context: CalendarContext, cursor: Cursor, printing: () => boolean) {
		this.#context = context;
		this.#cursor = cursor;
		this.#printing = printing;
	}

	/** Those in sight or near it, and those that hold the focus, a drag or the selected event. */
	pick<B extends VirtualItem & ResourceEntry & { day?: Day }>(bands: B[]): B[] {
		if (this.#printing()) return bands;
		const { display, drag, events, resources, selection } = this.#context.engine;
		const { slot } = this.#cursor;
		const held = [drag.draft, drag.draft?.event, events.byId(selection.ids[0])].flatMap((place) =>
			place ? { id: resources.idOf(place), ...daysOf(place, display.zone) } : []
		);
		held.push({ id: slot.resourceId, start: slot.day, end: slot.day + 1 });
		const [first, last, focused] = [this.#from - OVERSCAN, this.#to + OVERSCAN, this.focused];
		return bands.filter(
			({ from, to, key, heads, resource, day }) =>
				(to > first && from < last) ||
				key === focused ||
				(!heads &&
					held.some(
						({ id, start, end }) =>
							id === resource?.id && (day === undefined || (day >= start && day < end))
					))
		);
	}

	/** Follows the element along which the bands lie, until the returned function is called. */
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
