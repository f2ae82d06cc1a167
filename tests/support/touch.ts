import type { Page } from '@playwright/test';
import type { Point } from './calendar-driver.js';

/** Real touch input, through the browser's own gesture recognition. */
export async function fingersOn(page: Page) {
	const session = await page.context().newCDPSession(page);
	let last: Point[] = [];
	const send = (type: 'touchStart' | 'touchMove' | 'touchEnd', points: Point[]) =>
		session.send('Input.dispatchTouchEvent', {
			type,
			touchPoints: (last = points).map((point, id) => ({ ...point, id }))
		});
	const fingers = {
		down: (...points: Point[]) => send('touchStart', points),
		up: () => send('touchEnd', []),
		async moveTo(...targets: Point[]) {
			const from = last;
			for (let step = 1; step <= 5; step++) {
				const between = (a: number, b: number) => a + ((b - a) * step) / 5;
				await send(
					'touchMove',
					targets.map(({ x, y }, id) => ({ x: between(from[id].x, x), y: between(from[id].y, y) }))
				);
			}
		},
		/** Holds still until a drag has begun. */
		async hold(point: Point) {
			await fingers.down(point);
			await page.locator('[data-dragging]').first().waitFor();
		}
	};
	return fingers;
}

/**
 * Stops the page's timers until the returned function is called, so that a busy machine cannot
 * stretch a quick touch into a long press.
 */
export async function withoutTimers(page: Page) {
	const real = await page.evaluateHandle(() => {
		const { setTimeout } = window;
		window.setTimeout = (() => 0) as never;
		return setTimeout;
	});
	return () => real.evaluate((setTimeout) => void (window.setTimeout = setTimeout));
}
