import { flushSync } from 'svelte';
import type { Stage } from '../../../ui/context/context.svelte.js';
import { Listening } from '../../../ui/listening.js';
import { scrollDown, scrollersAround } from '../../../ui/scroll/scrollers.js';
import { fractionDown, pointOf, type Point } from '../../../ui/grid/slot.js';

/** A view's time axis, as a zoom sees it. */
export interface ZoomAxis {
	/** The `hourHeight` that the axis shows. */
	size(): number;
	/** Makes a change of size so that the time at a point stays there. */
	around(point: Point, change: () => void): void;
}

/** Changes the height of a grid, and keeps the time at a point in its place. */
export function holdDown(
	grid: HTMLElement,
	own: HTMLElement,
	point: Point,
	change: () => void
): void {
	const before = fractionDown(grid, point);
	const height = own.offsetHeight;
	change();
	// A view that grows with its grid scrolls the page.
	for (const element of own.offsetHeight === height ? [own] : scrollersAround(own)) {
		scrollDown(element, (before - fractionDown(grid, point)) * grid.offsetHeight);
	}
}

/** Zooms a time axis with two fingers, or with Ctrl+wheel, which is what a trackpad's pinch sends. */
export function listenToZoom(grid: HTMLElement, stage: Stage, axis: ZoomAxis): () => void {
	function zoom(hourHeight: number, point: Point): void {
		// An axis that is stretched to fill its view cannot shrink.
		if (hourHeight < axis.size() && hourHeight > stage.hourHeight) return;
		axis.around(point, () => {
			stage.zoomTo(hourHeight);
			flushSync();
		});
	}

	const listening = new Listening();
	listening.to(
		grid,
		'wheel',
		(wheel) => {
			if (!wheel.ctrlKey && !wheel.metaKey) return;
			wheel.preventDefault();
			const pixels = wheel.deltaY * (wheel.deltaMode ? 16 : 1);
			zoom(axis.size() * Math.exp(-Math.min(Math.max(pixels, -25), 25) / 150), pointOf(wheel));
		},
		{ passive: false }
	);

	let pinch: { spread: number; hourHeight: number } | undefined;
	const spreadOf = ([a, b]: TouchList): number =>
		Math.max(Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY), 1);
	const touched = new Listening();
	function follow(move: TouchEvent): void {
		const { touches } = move;
		if (!pinch || touches.length !== 2 || !move.cancelable) return;
		move.preventDefault();
		const [a, b] = touches;
		zoom((pinch.hourHeight * spreadOf(touches)) / pinch.spread, {
			x: (a.clientX + b.clientX) / 2,
			y: (a.clientY + b.clientY) / 2
		});
	}
	function begin({ touches }: TouchEvent): void {
		touched.stop();
		pinch =
			touches.length === 2 ? { spread: spreadOf(touches), hourHeight: axis.size() } : undefined;
		// A zoom may replace the text under a finger, whose moves then no longer reach the grid.
		for (const { target } of pinch ? touches : [])
			touched.to(target, 'touchmove', (move) => (target as Node).isConnected || follow(move), {
				passive: false
			});
	}
	listening.to(grid, 'touchstart', begin, { passive: true });
	listening.to(grid, 'touchmove', follow, { passive: false });
	return () => {
		listening.stop();
		touched.stop();
	};
}
