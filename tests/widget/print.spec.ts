import { crowdedDay, expectPrintsWhole, VIEW_IDS } from '../support/paper.js';
import { expect } from '../support/test.js';
import { test } from './widget-test.js';

test('every view prints every event, under a heading on a dark page', async ({ page, site }) => {
	test.slow();
	await site.open(
		`<h1>Timetable</h1><day-calendar date="2026-05-13" events='${JSON.stringify(crowdedDay)}'></day-calendar>`,
		{ css: 'body { background: #111; color: #eee }' }
	);
	for (const view of VIEW_IDS) {
		await page
			.locator('day-calendar')
			.evaluate((widget, view) => widget.setAttribute('view', view), view);
		await expect(page.locator('[data-scroller]')).toBeVisible();
		await expectPrintsWhole(page, view, 'Letter', false);
		await expectPrintsWhole(page, view, 'A4', true);
	}
});
