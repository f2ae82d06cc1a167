import { windowOf } from '../../../ui/frame/window-of.js';
import { scrollDown, scrollersAround } from '../../../ui/scroll/scrollers.js';
import type { Geometry, Point, Slot } from '../../../ui/grid/slot.js';

const EDGE = 28;
const PIXELS_PER_MS = 0.7;
const MIN_TRAVEL = 6;

/** Scrolls a view, or a container around it, while a drag is near an edge. */
export class EdgeScroll {
	readonly #geometry: Geometry;
	#highest: number;
	#lowest: number;
	#leftmost: number;
	#rightmost: number;

	constructor(geometry: Geometry, { x, y }: Point) {
		this.#geometry = geometry;
		this.#highest = this.#lowest = y;
		this.#leftmost = this.#rightmost = x;
	}

	/** Records how far the pointer has gone in each direction. */
	record({ x, y }: Point): void {
		this.#leftmost = Math.min(this.#leftmost, x);
		this.#rightmost = Math.max(this.#rightmost, x);
		this.#highest = Math.min(this.#highest, y);
		this.#lowest = Math.max(this.#lowest, y);
	}

	/** Scrolls for `elapsed` milliseconds, faster the nearer the pointer is to an edge. Over the all-day strip it scrolls only sideways. */
	step({ x, y }: Point, elapsed: number, over: Slot): void {
		const area = this.#geometry.scrollArea?.();
		if (!area) return;
		const { element } = area;
		const distance = Math.min(Math.max(elapsed, 0), 50) * PIXELS_PER_MS;
		const left = scrollSpeed(x, area.left, area.right) * distance;
		// A drag that begins near an edge scrolls only once it has moved towards that edge.
		if (left && (left < 0 ? this.#rightmost - x : x - this.#leftmost) > MIN_TRAVEL)
			element.scrollBy({ left, behavior: 'instant' });
		if (this.#geometry.hasStrip && over.minute === undefined) return;

		const { document, innerHeight } = windowOf(element);
		const downIn = ({ top, bottom }: { top: number; bottom: number }): number => {
			const speed = scrollSpeed(y, Math.max(top, 0), Math.min(bottom, innerHeight));
			return (speed < 0 ? this.#lowest - y : y - this.#highest) > MIN_TRAVEL ? speed * distance : 0;
		};
		if (scrollDown(element, downIn(area))) return;

		const box = element.getBoundingClientRect();
		for (const outer of scrollersAround(element)) {
			const pane = outer === document.scrollingElement ? undefined : outer.getBoundingClientRect();
			const top = Math.max(pane?.top ?? 0, 0);
			const bottom = Math.min(pane?.bottom ?? innerHeight, innerHeight);
			const down = downIn({ top, bottom });
			if ((down < 0 ? box.top < top : box.bottom > bottom) && scrollDown(outer, down)) return;
		}
	}
}

/** Returns the scroll speed: -1 past the low edge, 1 past the high edge, and 0 away from both. */
function scrollSpeed(at: number, low: number, high: number): number {
	const depth = (distance: number): number =>
		Math.min(Math.max(1 - distance / EDGE, 0) / 1.5, 1) ** 2;
	return depth(high - at) - depth(at - low);
}
