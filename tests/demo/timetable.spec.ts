import { classes } from '../../src/routes/timetable/classes.js';
import { expectPrintsWhole } from '../support/paper.js';
import { expect } from '../support/test.js';
import { test } from './demo-test.js';

test.use({ colorScheme: 'dark' });

test("the timetable prints every class, without the site's links", async ({ calendar, page }) => {
	await page.goto('/timetable');
	await expect(calendar.part('calendar')).toHaveAttribute('data-scheme', 'dark');
	for (const landscape of [false, true])
		expect(await expectPrintsWhole(page, 'timetable', 'A4', landscape, classes)).not.toContain(
			'Skip'
		);
});
