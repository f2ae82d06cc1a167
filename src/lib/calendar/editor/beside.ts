const GAP = 12;

/** Moves a dialog sideways, to beside its calendar's draft or selected event, where there is room. */
export function beside(dialog: HTMLElement): () => void {
	const calendar = dialog.closest('.dt-calendar');
	const anchor =
		calendar?.querySelector('[data-dragging]') ??
		calendar?.querySelector('[data-event-id][data-selected]');
	const width = parseFloat(dialog.style.getPropertyValue('--_width'));
	const box = anchor?.getBoundingClientRect();
	const left = [box ? box.right + GAP : 0, box ? box.left - GAP - width : 0].find(
		(at) => at >= GAP && at + width + GAP <= innerWidth
	);
	if (left) dialog.style.marginLeft = `min(${left}px, 100vw - ${width + GAP}px)`;
	return () => dialog.style.removeProperty('margin-left');
}
