import type { Page } from '@playwright/test';
import { loadAxe } from './axe.js';
import type { CalendarDriver } from './calendar-driver.js';
import { expect } from './test.js';

/** The value of a custom property on the calendar's root. */
export function token(calendar: CalendarDriver, name: string) {
	return calendar
		.part('calendar')
		.evaluate((root, name) => getComputedStyle(root).getPropertyValue(name), name);
}

/** Has axe check the contrast inside the calendar, and that there was text to check. */
export async function expectReadable(page: Page, label?: string) {
	await loadAxe(page);
	const { failures, passed } = await page.evaluate(async () => {
		const { violations, passes } = await window.axe.run('[data-part="calendar"]', {
			runOnly: ['color-contrast'],
			preload: false,
			selectors: false
		});
		return {
			failures: violations.flatMap(({ nodes }) =>
				nodes.map((node) => node.html + node.failureSummary)
			),
			passed: passes[0]?.nodes.length
		};
	});
	expect.soft(failures, label).toEqual([]);
	expect.soft(passed, label).toBeGreaterThan(24);
}

/** Waits until the theme's watcher has loaded; from then on, a change shows by the next frame. */
export async function watcherLoaded(calendar: CalendarDriver) {
	await calendar.page.evaluate(async () => {
		const find = () =>
			performance.getEntriesByType('resource').find(({ name }) => /watcher/.test(name));
		while (!find()) await new Promise(requestAnimationFrame);
		await import(find()!.name);
	});
	await calendar.settle();
}
