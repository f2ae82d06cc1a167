import { daysAfter } from '../../src/routes/dates.js';
import { isTaken, priceOf } from '../../src/routes/guest-house/rooms.js';
import { expect } from '../support/test.js';
import { test } from './demo-test.js';

test('the guest house prices free nights, and its form sends them', async ({ page }) => {
	await page.goto('/guest-house', { waitUntil: 'networkidle' });
	let first = daysAfter(new Date().toISOString().slice(0, 10), 2);
	while ([0, 1, 2].some((days) => isTaken(daysAfter(first, days)))) first = daysAfter(first, 1);
	const nights = [0, 1, 2].map((days) => daysAfter(first, days));
	const cell = (date) => page.locator(`[data-part=day][data-date="${date}"]`).first();

	await expect(cell(first)).toContainText(`€${priceOf(first)}`);
	await cell(first).click();
	await cell(nights[2]).click();
	await expect(page.locator('dl')).toContainText(
		`3 nights €${nights.reduce((sum, night) => sum + priceOf(night), 0)}`
	);
	await page.getByRole('button', { name: 'Request to book' }).click();
	await expect(page.getByText('A real form')).toContainText(
		new RegExp(`nights=${first}/${nights[2]}\\s+arrival=15:00`)
	);

	await page.setViewportSize({ width: 360, height: 740 });
	await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
