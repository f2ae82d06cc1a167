import { windowOf } from '../../../ui/frame/window-of.js';
import { hasMovedBy, HOLD_MS, pointOf, type Point } from '../../../ui/grid/slot.js';

/** How far a mouse must move before a press becomes a drag. */
export const DRAG_PIXELS = 4;
/** How far a finger may move during a long press. */
const TOUCH_SLOP_PIXELS = 10;

/** The callbacks of a pointer drag. */
export interface Dragging {
	/** `alt` is whether Alt is held. */
	moveTo(point: Point, alt?: boolean): void;
	drop(point: Point, alt?: boolean): void;
	cancel(): void;
}

/**
 * Tracks a press until it ends or the returned function is called. It becomes a drag when a mouse
 * moves, or after a long press. A finger that moves at once scrolls instead. `onconsume` is called
 * when the press can no longer be a click.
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

	// Replayed events arrive all at once, so only their timestamps reveal a long press.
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
		moving ||= hasMovedBy(from, move, isTouch ? TOUCH_SLOP_PIXELS : DRAG_PIXELS);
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
	// Rotating a phone puts other slots under the finger. Height is ignored, as the address bar
	// changes it.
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
		// Touch events go to the pressed element, even after a reload has removed it from the page.
		const holdPage = (touch: TouchEvent): void =>
			void (drag && touch.cancelable && touch.preventDefault());
		(down.target as HTMLElement).addEventListener('touchmove', holdPage, {
			passive: false,
			signal
		});
	}
	return cancel;
}
