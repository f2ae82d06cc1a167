import { on } from 'svelte/events';
import { selfAndAncestors } from '../../theme/page.js';
import { windowOf } from '../frame/window-of.js';

const MARGIN = 8;

/** Shows a popover `gap` pixels below or above its anchor, and keeps it there until the returned function is called. */
export function keepBeside(panel: HTMLElement, anchor: Element, gap: number): () => void {
	const view = windowOf(panel);
	function place(): void {
		if (!anchor.isConnected) return;
		const box = anchor.getBoundingClientRect();
		// Boxes are measured in window pixels, but CSS `zoom` scales the lengths that are set.
		const zoom = panel.currentCSSZoom ?? 1;
		const [width, height] = [panel.offsetWidth * zoom, panel.offsetHeight * zoom];
		const clamp = (at: number, max: number): string =>
			`${Math.max(Math.min(at, max - MARGIN), MARGIN) / zoom}px`;
		const maxTop = view.innerHeight - height;
		const isBelow = box.bottom + gap + MARGIN <= maxTop || box.top - height < MARGIN;
		panel.style.top = clamp(isBelow ? box.bottom + gap : box.top - height - gap, maxTop);
		const maxLeft = view.document.documentElement.clientWidth - width;
		panel.style.left = clamp(box.left + (box.width - width) / 2, maxLeft);
	}
	panel.showPopover?.();
	place();
	// A scroll inside a shadow root does not reach the window, so every ancestor gets a listener.
	const stops = [...selfAndAncestors(anchor), view].map((node) => on(node, 'scroll', place));
	stops.push(on(view, 'resize', place));
	return () => stops.forEach((stop) => stop());
}
