const GAP = 12;

/** Moves a dialog sideways, to beside its calendar's draft or selected event, where there is room. */
export function beside(dialog: HTMLElement): () => void {
	const calendar = dialog.closest('.dt-calendar');
	const anchor =
		calendar?.querySelector('[data-dragging]') ??
		calendar?.querySelector('[data-event-id][data-selected]');
	// Boxes are measured in the window's pixels, and placed in the zoomed ones of CSS.
	const zoom = dialog.currentCSSZoom ?? 1;
	const width = parseFloat(dialog.style.getPropertyValue('--_width')) * zoom;
	const box = anchor?.getBoundingClientRect();
	const left = [box ? box.right + GAP : 0, box ? box.left - GAP - width : 0].find(
		(at) => at >= GAP && at + width + GAP <= innerWidth
	);
	if (left) dialog.style.marginLeft = `min(${left / zoom}px, 100% - ${(width + GAP) / zoom}px)`;
	return () => dialog.style.removeProperty('margin-left');
}
