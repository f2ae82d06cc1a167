import { may } from '../support/editing.js';
import { expect, test } from '../support/test.js';

test('under CSS zoom the editor and a popover open inside the window', async ({
	calendar,
	page
}) => {
	await page.setViewportSize({ width: 1100, height: 760 });
	await calendar.open();
	await page.evaluate(() => (document.documentElement.style.zoom = '1.25'));
	const crowd = [...'bcdefg'].map((id) => may(id, '30T09:00', '30T10:00'));
	await calendar.mount({ events: [may('a', '14T11:00', '14T12:00'), ...crowd], height: 580 });
	await calendar.event('a').click();
	await expect(calendar.part('editor')).toBeInViewport({ ratio: 1 });
	await page.keyboard.press('Escape');
	await calendar.set({ view: 'month' });
	await calendar.part('more').click();
	await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
});

test('Enter in the search field submits no form around the calendar', async ({
	calendar,
	page
}) => {
	await calendar.mount({ events: [], showSearch: true });
	await page.evaluate(() => {
		const form = document.body.appendChild(document.createElement('form'));
		form.append(document.querySelector('#wrapper'), document.createElement('button'));
		form.onsubmit = window.harness.log('submit', () => false);
	});
	await page.getByRole('searchbox').press('Enter');
	expect(await calendar.calls('submit')).toEqual([]);
	await page.locator('form > button').click();
	expect(await calendar.calls('submit')).toHaveLength(1);
});

test('on a phone a week number is not broken between its digits', async ({ calendar, page }) => {
	await calendar.mount({
		events: [],
		view: 'month',
		mobile: true,
		showWeekNumbers: true,
		labels: { weekNumber: 'Woche{0}' }
	});
	const lines = await page.getByText('Woche18').evaluate((cell) => {
		const range = new Range();
		range.selectNodeContents(cell);
		return range.getClientRects().length;
	});
	expect(lines).toBe(1);
});
