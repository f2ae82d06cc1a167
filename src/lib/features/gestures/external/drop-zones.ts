import type { GestureContext } from '../gesture-context.js';
import type { Geometry, Point } from '../../../ui/grid/slot.js';

/** A view on the page into which something can be dragged from outside. */
export interface DropZone {
	root: HTMLElement;
	context: GestureContext;
	geometry: Geometry;
}

const zones = new Set<DropZone>();

/** Opens a view to drops until the returned function is called. */
export function addDropZone(zone: DropZone): () => void {
	zones.add(zone);
	return () => zones.delete(zone);
}

/** The views that take new events now; with a point, only those under it. */
export function dropZones(point?: Point): DropZone[] {
	return [...zones].filter(({ root, context, geometry }) => {
		if (geometry.activate || !context.engine.permissions.canAdd || !root.offsetWidth) return false;
		const tree = root.getRootNode() as Document | ShadowRoot;
		return !point || root.contains(tree.elementFromPoint(point.x, point.y));
	});
}
