import { windowOf } from '../../../ui/frame/window-of.js';
import { hasLeft, HOLD_MS, pointOf, type Point } from '../../../ui/grid/slot.js';

/** How far a mouse goes before its press is a drag. */
export const DRAG_PIXELS = 4;
/** How far a finger may move during a long press. */
const WOBBLE_PIXELS = 10;

/** A drag that a pointer drives. */
export interface Dragging {
	/** `alt` is whether Alt is held. */
	moveTo(point: Point, alt?: boolean): void;
	drop(point: Point, alt?: boolean): void;
	cancel(): void;
}

/**
 * Follows one press, which becomes a drag when a mouse moves or a finger has held still, until it
 * ends or the returned function is called. A finger that moves at once is left to scroll.
 * `onconsume` is called when the press can no longer be a click.
 */
export function followPress(
	down: PointerEvent,
	start: (from: Point) => Dragging,
	onconsume?: () => void
): () => void {
	const from = pointOf(down);
	const isTouch = down.pointerType === 'touch';
	const listeners = new AbortController();
	const { signal } = listeners;
	const timer = isTouch ? setTimeout(begin, HOLD_MS) : undefined;
	let drag: Dragging | undefined;
	let moving = false;

	function begin(): void {
		onconsume?.();
		drag = start(from);
	}

	function end(): Dragging | undefined {
		const ended = drag;
		drag = undefined;
		clearTimeout(timer);
		listeners.abort();
		return ended;
	}

	// Input that is replayed comes all at once, so only its time stamps show that it was held.
	const isHeld = (later: Event): boolean =>
		!down.isTrusted && later.timeStamp - down.timeStamp >= HOLD_MS;
	const cancel = (): void => end()?.cancel();
	const view = windowOf(down.target as Element);
	const on = <K extends keyof WindowEventMap>(
		type: K,
		listener: (event: WindowEventMap[K]) => void
	): void => view.addEventListener(type, listener, { capture: true, signal });

	on('pointermove', (move) => {
		if (move.pointerId !== down.pointerId) return;
		moving ||= hasLeft(from, move, isTouch ? WOBBLE_PIXELS : DRAG_PIXELS);
		if (!moving) return;
		if (!drag && isTouch && !isHeld(move)) return cancel();
		if (!drag) begin();
		drag?.moveTo(pointOf(move), move.altKey);
	});
	on('pointerup', (up) => {
		if (up.pointerId !== down.pointerId) return;
		if (!drag && isTouch && isHeld(up)) begin();
		end()?.drop(pointOf(up), up.altKey);
	});
	on('pointercancel', cancel);
	// When a phone is turned, other slots come to lie under the finger. Its address bar changes only the height.
	const width = view.innerWidth;
	on('resize', () => view.innerWidth === width || cancel());
	// A long press starts a drag, so it must not open the context menu.
	on('contextmenu', (menu) => (isTouch ? menu.preventDefault() : cancel()));
	on('dragstart', (native) => native.preventDefault());
	on('keydown', (key) => {
		if (key.key !== 'Escape') return;
		// Escape cancels the drag, and must not also close a dialog around the calendar.
		key.preventDefault();
		key.stopPropagation();
		onconsume?.();
		cancel();
	});
	if (isTouch) {
		// Touches go to the element that was pressed, also once a reload has taken it off the page.
		const holdPage = (touch: TouchEvent): void =>
			void (drag && touch.cancelable && touch.preventDefault());
		(down.target as HTMLElement).addEventListener('touchmove', holdPage, {
			passive: false,
			signal
		});
	}
	return cancel;
}
