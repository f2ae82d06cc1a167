import type { GestureContext } from '../gesture-context.js';
import type { Geometry, Point } from '../../../ui/grid/slot.js';

/** A view on the page into which something can be dragged from outside. */
export interface DropZone {
	root: HTMLElement;
	context: GestureContext;
	geometry: Geometry;
}

const zones = new Set<DropZone>();

/** Registers a drop zone, and returns a function that removes it. */
export function addDropZone(zone: DropZone): () => void {
	zones.add(zone);
	return () => zones.delete(zone);
}

/** Returns the drop zones that accept new events. With a point, it returns only those under it. */
export function dropZones(point?: Point): DropZone[] {
	return [...zones].filter(({ root, context, geometry }) => {
		if (geometry.activate || !context.engine.permissions.canAdd || !root.offsetWidth) return false;
		const tree = root.getRootNode() as Document | ShadowRoot;
		return !point || root.contains(tree.elementFromPoint(point.x, point.y));
	});
}
