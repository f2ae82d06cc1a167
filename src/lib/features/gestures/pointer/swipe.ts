import { flushSync } from 'svelte';
import { windowOf } from '../../../ui/frame/window-of.js';
import type { GestureContext } from '../gesture-context.js';

const DECIDE_PIXELS = 10;
const PAGE_PIXELS = 56;
const SLIDE_MS = 180;

/** Goes to the next or previous period on a horizontal swipe. The content follows the finger. */
export function listenToSwipe(
	root: HTMLElement,
	context: GestureContext,
	signal: AbortSignal
): void {
	const { display, drag, view } = context.engine;
	let start: Touch | undefined;
	let scroller: Element | null;
	/** How far the content has gone, once the touch is known to be a swipe. */
	let offset: number | undefined;

	const isForward = (across: number): boolean => across < 0 === (display.dir === 'ltr');

	function settle(page: boolean): void {
		const reached = offset;
		start = offset = undefined;
		if (reached === undefined) return;
		root.style.translate = '';
		const turns = page && Math.abs(reached) >= PAGE_PIXELS;
		if (turns) flushSync(isForward(reached) ? view.next : view.prev);
		if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
		const from = turns ? -Math.sign(reached) * root.offsetWidth * 0.3 : reached;
		root.animate({ translate: [`${from}px`, '0px'] }, { duration: SLIDE_MS, easing: 'ease-out' });
	}

	root.addEventListener(
		'touchstart',
		({ touches, target }) => {
			settle(false);
			scroller = (target as Element).closest('[data-scroller],.dt-popover');
			const isTaken = isPinchZoomed(windowOf(root)) || scroller?.matches('.dt-popover');
			if (touches.length === 1 && !isTaken && context.appearance.canPage) start = touches[0];
		},
		{ passive: true, signal }
	);
	// This listener is not passive, which also lets a drag by long press prevent scrolling.
	root.addEventListener(
		'touchmove',
		(move) => {
			if (!start) return;
			const across = move.touches[0].clientX - start.clientX;
			const down = move.touches[0].clientY - start.clientY;
			if (offset === undefined) {
				if (Math.hypot(across, down) < DECIDE_PIXELS) return;
				if (drag.mode !== 'none' || Math.abs(across) < Math.abs(down) * 1.5) return settle(false);
				if (scroller && shouldScroll(scroller, isForward(across))) return settle(false);
			}
			if (move.cancelable) move.preventDefault();
			offset = across;
			root.style.translate = `${across}px`;
		},
		{ passive: false, signal }
	);
	root.addEventListener('touchend', () => settle(true), { signal });
	root.addEventListener('touchcancel', () => settle(false), { signal });
}

/** Whether the page is pinch-zoomed, in which case a swipe must pan it. */
function isPinchZoomed({ visualViewport, document }: Window): boolean {
	return (visualViewport?.width ?? Infinity) < document.documentElement.clientWidth - 1;
}

/** Whether a swipe should scroll instead of page. A very wide view never pages, so that one flick too many does not change the day. */
function shouldScroll({ scrollWidth, clientWidth, scrollLeft }: Element, onward: boolean): boolean {
	const [hidden, passed] = [scrollWidth - clientWidth, Math.abs(scrollLeft)];
	return hidden > clientWidth / 2 || (onward ? hidden - passed : passed) > 1;
}
