import { daysAfter } from '../../src/routes/dates.js';
import { isTaken, priceOf } from '../../src/routes/guest-house/rooms.js';
import { expect } from '../support/test.js';
import { test } from './demo-test.js';

/** The first three free nights in a row, from some days after today. */
function freeNights(daysAhead) {
	let first = daysAfter(new Date().toISOString().slice(0, 10), daysAhead);
	while ([0, 1, 2].some((days) => isTaken(daysAfter(first, days)))) first = daysAfter(first, 1);
	return [0, 1, 2].map((days) => daysAfter(first, days));
}

test('the guest house takes typed dates, and asks for the last night of a new stay', async ({
	page
}) => {
	await page.goto('/guest-house', { waitUntil: 'networkidle' });
	// These are in the next calendar year on most days, and no year is typed.
	const [first, , last] = freeNights(300);
	const written = (date) =>
		new Date(date).toLocaleDateString('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' });
	const field = page.getByLabel('First and last night');
	await field.fill(`${written(first)} to ${written(last)}`);
	await field.press('Enter');
	await expect(page.getByText('A real form')).toContainText(`nights=${first}/${last}`);

	await page.evaluate(() =>
		document.forms[0].addEventListener('submit', () => (window.sent = true))
	);
	await page.locator(`[data-part=day][data-date="${last}"]`).click();
	await page.getByRole('button', { name: 'Request to book' }).click();
	await expect(page.locator('input:invalid')).toHaveJSProperty(
		'validationMessage',
		'Now pick your last night'
	);
	expect(await page.evaluate('window.sent')).toBeUndefined();
});

test('the guest house prices free nights, and its form sends them', async ({ page }) => {
	await page.goto('/guest-house', { waitUntil: 'networkidle' });
	const nights = freeNights(2);
	const [first] = nights;
	const cell = (date) => page.locator(`[data-part=day][data-date="${date}"]`).first();

	await expect(cell(first)).toContainText(`€${priceOf(first)}`);
	await expect(cell(first)).toHaveAccessibleName(new RegExp(`day, .* €${priceOf(first)}`));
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
