import { withoutLiveUpdates } from '../../scripts/demo-server.js';
import { expect } from '../support/test.js';
import { test } from './demo-test.js';

test.use({ viewport: { width: 360, height: 740 } });

const overflowOf = (locator) => locator.evaluate((one) => one.scrollWidth - one.clientWidth);

test("the studio's timetable fits a phone, and shows one kind of class", async ({
	calendar,
	page
}) => {
	await page.goto('/timetable');
	await expect(calendar.part('calendar')).toHaveAttribute('data-mobile');
	await expect(calendar.part('event').filter({ hasText: 'Barre' })).toHaveCount(3);
	await page.getByRole('button', { name: /^Stillness/ }).click();
	await expect(calendar.part('event')).toHaveCount(5);
	expect(await overflowOf(page.locator('html'))).toBe(0);
	expect(await overflowOf(page.getByRole('navigation', { name: 'Site' }))).toBe(0);
});

test("the playground's settings drive the calendar", async ({ calendar, page }) => {
	await page.goto('/playground');
	await expect(calendar.part('event').first()).toBeAttached();
	await page.getByRole('switch', { name: 'Weekends' }).click();
	await expect(calendar.part('day')).toHaveCount(5);
	await page.getByRole('combobox', { name: 'Language' }).selectOption({ label: 'Deutsch' });
	await expect(calendar.part('today')).toHaveText('Heute');
	await page.getByRole('button', { name: 'Midnight' }).click();
	await expect(calendar.part('calendar')).toHaveAttribute('data-scheme', 'dark');
	expect(await overflowOf(page.locator('html'))).toBe(0);
});

for (const path of ['/', '/playground']) {
	test(`the search on ${path} leads to an event`, async ({ calendar, page }) => {
		await withoutLiveUpdates(page);
		await page.goto(path, { waitUntil: 'networkidle' });
		await calendar.part('search').getByRole('searchbox').fill('running');
		await page
			.getByRole('option', { name: /Running club/ })
			.first()
			.click();
		await expect(calendar.part('event').filter({ hasText: 'Running club' })).toBeFocused();
	});
}
