import type { Stage } from '../stage/stage.svelte.js';
import { Listening } from './listening.js';
import { PointerDrag, type EventGrab } from './pointer-drag.js';
import { hasLeft, pointOf, type Geometry } from './slot.js';

/** How far a mouse goes before its press is a drag. */
export const DRAG_PIXELS = 4;
/** How far a finger may wander while it holds still. */
const WOBBLE_PIXELS = 10;
const HOLD_MS = 350;

/** What a press needs to know of its view. */
export interface PressedView {
	root: HTMLElement;
	stage: Stage;
	geometry: Geometry;
	/** The press has become something else than a click. */
	onspent(): void;
}

/**
 * Follows one press, which becomes a drag when a mouse moves or a finger has held still, until it
 * ends or the returned function is called. A finger that moves at once is left to scroll.
 */
export function followPress(down: PointerEvent, grab: EventGrab, view: PressedView): () => void {
	const { root, stage, geometry, onspent } = view;
	const from = pointOf(down);
	const isTouch = down.pointerType === 'touch';
	const listening = new Listening();
	const timer = isTouch ? setTimeout(begin, HOLD_MS) : undefined;
	let drag: PointerDrag | undefined;
	let moving = false;

	function begin(): void {
		onspent();
		drag = new PointerDrag(stage, geometry, grab, from);
		// The grip outlives every event's element, so a reload in mid-drag loses nothing.
		if (down.isTrusted)
			root.querySelector(':scope > [data-grip]')?.setPointerCapture(down.pointerId);
	}

	function end(): PointerDrag | undefined {
		const ended = drag;
		drag = undefined;
		clearTimeout(timer);
		listening.stop();
		return ended;
	}

	const cancel = (): void => end()?.cancel();
	const on = <K extends keyof WindowEventMap>(
		type: K,
		listener: (event: WindowEventMap[K]) => void
	): void => listening.to(window, type, listener, { capture: true });

	on('pointermove', (move) => {
		if (move.pointerId !== down.pointerId) return;
		moving ||= hasLeft(from, move, isTouch ? WOBBLE_PIXELS : DRAG_PIXELS);
		if (!moving) return;
		if (!drag && isTouch) return cancel();
		if (!drag) begin();
		drag?.moveTo(pointOf(move));
	});
	on('pointerup', (up) => up.pointerId === down.pointerId && end()?.drop(pointOf(up)));
	on('pointercancel', cancel);
	// A long press is how a finger drags, not how it asks for a menu.
	on('contextmenu', (menu) => (isTouch ? menu.preventDefault() : cancel()));
	on('dragstart', (native) => native.preventDefault());
	on('keydown', (key) => {
		if (key.key !== 'Escape') return;
		// The key is spent here, and must not also close a dialog around the calendar.
		key.preventDefault();
		key.stopPropagation();
		onspent();
		cancel();
	});
	if (isTouch) {
		// Touches go to the element that was pressed, also once a reload has taken it off the page.
		const holdPage = (touch: TouchEvent): void =>
			void (drag && touch.cancelable && touch.preventDefault());
		listening.to(down.target as Element, 'touchmove', holdPage, { passive: false });
	}
	return cancel;
}
