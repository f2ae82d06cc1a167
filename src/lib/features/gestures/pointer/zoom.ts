import { flushSync } from 'svelte';
import type { Size } from '../../../ui/context/size.svelte.js';
import { scrollDown, scrollersAround } from '../../../ui/scroll/scrollers.js';
import {
	fractionDown,
	isOnControl,
	pointOf,
	type Point,
	type ZoomAxis
} from '../../../ui/grid/slot.js';

const KEY_FACTORS: Record<string, number | undefined> = { '+': 1.25, '=': 1.25, '-': 0.8 };

/** Changes the height of a grid, and keeps the time at a point in its place. */
function resizeAround(grid: HTMLElement, point: Point, change: () => void): void {
	const own = grid.closest<HTMLElement>('[data-scroller]')!;
	const before = fractionDown(grid, point);
	const height = own.offsetHeight;
	change();
	// A view that grows with its grid scrolls the page.
	for (const element of own.offsetHeight === height ? [own] : scrollersAround(own)) {
		scrollDown(element, (before - fractionDown(grid, point)) * grid.offsetHeight);
	}
}

/** Zooms a time axis by a pinch, by + and -, or by Ctrl+wheel, which a trackpad's pinch also sends. */
export function listenToZoom(axis: ZoomAxis, size: Size, signal: AbortSignal): void {
	const grid = axis.element();
	const zoom =
		axis.zoomTo ??
		((hourHeight: number, point: Point): void =>
			resizeAround(grid, point, () => flushSync(() => size.zoomTo(hourHeight))));

	grid.addEventListener(
		'keydown',
		(key) => {
			const factor = KEY_FACTORS[key.key];
			if (!factor || key.ctrlKey || key.metaKey || key.altKey || isOnControl(key)) return;
			key.preventDefault();
			const { x, y, width, height } = (key.target as Element).getBoundingClientRect();
			zoom(axis.size() * factor, { x: x + width / 2, y: y + height / 2 });
		},
		{ signal }
	);

	grid.addEventListener(
		'wheel',
		(wheel) => {
			if (!wheel.ctrlKey && !wheel.metaKey) return;
			wheel.preventDefault();
			const pixels = wheel.deltaY * (wheel.deltaMode ? 16 : 1);
			zoom(axis.size() * Math.exp(-Math.min(Math.max(pixels, -25), 25) / 150), pointOf(wheel));
		},
		{ passive: false, signal }
	);

	let pinch: { spread: number; size: number } | undefined;
	const spreadOf = ([a, b]: TouchList): number =>
		Math.max(Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY), 1);
	let touched = new AbortController();
	function follow(move: TouchEvent): void {
		const { touches } = move;
		if (!pinch || touches.length !== 2 || !move.cancelable) return;
		move.preventDefault();
		const [a, b] = touches;
		zoom((pinch.size * spreadOf(touches)) / pinch.spread, {
			x: (a.clientX + b.clientX) / 2,
			y: (a.clientY + b.clientY) / 2
		});
	}
	function begin({ touches }: TouchEvent): void {
		touched.abort();
		touched = new AbortController();
		pinch = touches.length === 2 ? { spread: spreadOf(touches), size: axis.size() } : undefined;
		// Zooming may remove the element under a finger. Its touch events then no longer bubble to the
		// grid.
		for (const { target } of pinch ? touches : [])
			(target as HTMLElement).addEventListener(
				'touchmove',
				(move) => (target as Node).isConnected || follow(move),
				{ passive: false, signal: AbortSignal.any([signal, touched.signal]) }
			);
	}
	grid.addEventListener('touchstart', begin, { passive: true, signal });
	grid.addEventListener('touchmove', follow, { passive: false, signal });
}
