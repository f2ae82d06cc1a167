import { windowOf } from '../../ui/frame/window-of.js';

const GAP = 12;

/** The element of the draft or the selected event in a dialog's calendar; of several, the one in use. */
export function findAnchor(dialog: HTMLElement): HTMLElement | undefined {
	const calendar = dialog.closest('.dt-calendar');
	const selected = '[data-event-id][data-selected]';
	return ['[data-dragging]', `${selected}:focus-within`, `${selected}:hover`, selected]
		.map((selector) => calendar?.querySelector<HTMLElement>(selector))
		.find((element) => !!element);
}

/** The left edge for something of a width to one side of a box, if the window has room there. */
function leftBeside(box: DOMRect, width: number, innerWidth: number): number | undefined {
	return [box.right + GAP, box.left - GAP - width].find(
		(left) => left >= GAP && left + width + GAP <= innerWidth
	);
}

/** Moves a centred dialog sideways, next to its event. */
export function shiftBeside(dialog: HTMLElement): () => void {
	// Boxes are measured in the window's pixels, and placed in the zoomed ones of CSS.
	const zoom = dialog.currentCSSZoom ?? 1;
	const width = parseFloat(dialog.style.getPropertyValue('--_width')) * zoom;
	const box = findAnchor(dialog)?.getBoundingClientRect();
	const left = box && leftBeside(box, width, windowOf(dialog).innerWidth);
	if (left) dialog.style.marginLeft = `min(${left / zoom}px, 100% - ${(width + GAP) / zoom}px)`;
	return () => dialog.style.removeProperty('margin-left');
}

/** Puts a card beside a box, or else under or over it. Without a box, the card is centred. */
export function placeBeside(card: HTMLElement, box: DOMRect | undefined): void {
	const { innerWidth, innerHeight } = windowOf(card);
	const zoom = card.currentCSSZoom ?? 1;
	const [width, height] = [card.offsetWidth * zoom, card.offsetHeight * zoom];
	let [left, top] = [(innerWidth - width) / 2, (innerHeight - height) / 2];
	if (box) {
		const side = leftBeside(box, width, innerWidth);
		const fitsBelow = box.bottom + height + 2 * GAP <= innerHeight;
		left = side ?? (card.matches(':dir(rtl)') ? box.right - width : box.left);
		top = side ? box.top : fitsBelow ? box.bottom + GAP / 2 : box.top - height - GAP / 2;
	}
	const clamp = (at: number, max: number): number => Math.max(Math.min(at, max - GAP), GAP) / zoom;
	card.style.left = `${clamp(left, innerWidth - width)}px`;
	card.style.top = `${clamp(top, innerHeight - height)}px`;
}
