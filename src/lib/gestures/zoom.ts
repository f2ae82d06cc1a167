import { flushSync } from 'svelte';
import type { Stage } from '../stage/stage.svelte.js';
import { Listening } from './listening.js';
import { scrollDown, scrollersAround } from './scrollers.js';
import { fractionDown } from './slot.js';

/** Zooms a time grid with two fingers, or with Ctrl+wheel, which is what a trackpad's pinch sends. */
export function listenToZoom(
	grid: HTMLElement,
	scroller: () => HTMLElement,
	stage: Stage
): () => void {
	function zoom(hourHeight: number, y: number): void {
		const point = { x: 0, y };
		const before = fractionDown(grid, point);
		const own = scroller();
		const height = own.offsetHeight;
		stage.zoomTo(hourHeight);
		flushSync();
		// The time that was under the pointer stays there; a view that grows with its grid scrolls the page.
		for (const element of own.offsetHeight === height ? [own] : scrollersAround(own)) {
			scrollDown(element, (before - fractionDown(grid, point)) * grid.offsetHeight);
		}
	}

	const listening = new Listening();
	listening.to(
		grid,
		'wheel',
		(wheel) => {
			if (!wheel.ctrlKey && !wheel.metaKey) return;
			wheel.preventDefault();
			const pixels = wheel.deltaY * (wheel.deltaMode ? 16 : 1);
			zoom(stage.hourHeight * Math.exp(-Math.min(Math.max(pixels, -25), 25) / 150), wheel.clientY);
		},
		{ passive: false }
	);

	let pinch: { spread: number; hourHeight: number } | undefined;
	const spreadOf = ([a, b]: TouchList): number =>
		Math.max(Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY), 1);
	listening.to(
		grid,
		'touchstart',
		({ touches }) =>
			(pinch =
				touches.length === 2
					? { spread: spreadOf(touches), hourHeight: stage.hourHeight }
					: undefined),
		{ passive: true }
	);
	listening.to(
		grid,
		'touchmove',
		(move) => {
			const { touches } = move;
			if (!pinch || touches.length !== 2 || !move.cancelable) return;
			move.preventDefault();
			zoom(
				(pinch.hourHeight * spreadOf(touches)) / pinch.spread,
				(touches[0].clientY + touches[1].clientY) / 2
			);
		},
		{ passive: false }
	);
	return () => listening.stop();
}
