import type { Geometry, Point } from './slot.js';

const EDGE = 28;
const PIXELS_PER_MS = 0.7;

/** Scrolls a view, or else the page, by as much as a drag near an edge asks for in some time. */
export function scrollAtEdges(geometry: Geometry, { x, y }: Point, elapsed: number): void {
	const distance = Math.min(elapsed, 50) * PIXELS_PER_MS;
	const area = geometry.scrollArea?.();
	if (!area) return;
	const { element } = area;
	const before = element.scrollTop;
	const top = push(y, Math.max(area.top, 0), Math.min(area.bottom, innerHeight)) * distance;
	const left = push(x, area.left, area.right) * distance;
	if (top || left) element.scrollBy({ top, left, behavior: 'instant' });
	if (element.scrollTop !== before) return;

	const box = element.getBoundingClientRect();
	const page = push(y, 0, innerHeight) * distance;
	if (page < 0 ? box.top < 0 : page > 0 && box.bottom > innerHeight) {
		scrollBy({ top: page, behavior: 'instant' });
	}
}

/** From -1 beyond the low edge to 1 beyond the high one, and 0 well between them. */
function push(at: number, low: number, high: number): number {
	const depth = (distance: number): number =>
		Math.min(Math.max(1 - distance / EDGE, 0) / 1.5, 1) ** 2;
	return depth(high - at) - depth(at - low);
}
