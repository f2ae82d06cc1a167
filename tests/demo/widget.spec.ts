import { expect } from '../support/test.js';
import { test } from './demo-test.js';

/** Opens a page that has only the builder's snippet. */
async function paste(page) {
	const body = await page.locator('pre').innerText();
	await page.route('**/pasted', (route) =>
		route.fulfill({ contentType: 'text/html; charset=utf-8', body })
	);
	await page.goto('/pasted');
}

test('the plain page shows its two widgets', async ({ page }) => {
	await page.goto('/widget.html');
	for (const index of [0, 1]) {
		const widget = page.locator('day-calendar').nth(index);
		await expect(widget.locator('[part=event]').first()).toBeAttached();
	}
	await expect(page.locator('[part=error]')).toHaveCount(0);
});

test("the builder's snippet, pasted, shows what the preview does", async ({ page, demo }) => {
	const title = `Tom's "A&amp;B" </script><b>`;
	await page.goto('/builder');
	await expect(page.locator('[part=event]')).toHaveCount(12);
	await page.getByText('Midnight', { exact: true }).click();
	await page
		.getByLabel('The schedule, as JSON')
		.fill(JSON.stringify([{ id: 'a', title, dayOfWeek: 2, startTime: '09:00', endTime: '11:00' }]));
	await expect(page.locator('[part=event]')).toContainText(title);
	await page.getByLabel('Language').selectOption({ label: 'Deutsch' });
	await expect(page.locator('[part=toolbar]')).toContainText('Planer');
	const snippet = await page.locator('pre').innerText();
	expect(snippet).toContain(`src="${demo}/widget.js"`);

	await paste(page);
	await expect(page.locator('[part=event]')).toContainText(title);
	await expect(page.locator('[part=calendar]')).toHaveAttribute('data-scheme', 'dark');
	await expect(page.locator('[part=toolbar]')).toContainText('Planer');
});

test('the builder keeps what was set up over a look at its source', async ({ page }) => {
	await page.goto('/builder');
	await expect(page.locator('[part=event]')).toHaveCount(12);
	await expect(page.getByLabel('Editable')).toHaveCount(0);
	await page.getByLabel('Events come from').selectOption('A list of events');
	await page.getByText('Editable').click();
	await page.getByLabel('The events, as JSON').fill('[]');
	const snippet = await page.locator('pre').innerText();
	expect(snippet).toContain('editable');
	await page.getByRole('link', { name: 'Source' }).click();
	await page.waitForURL(/source/);
	await page.getByRole('link', { name: 'Live' }).click();
	await page.waitForURL((url) => url.pathname === '/builder');
	await expect(page.locator('pre')).toHaveText(snippet);
});

test('the snippet has the edits and the view of the preview', async ({ page }) => {
	await page.goto('/builder');
	await expect(page.locator('[part=event]')).toHaveCount(12);
	await page.getByLabel('Events come from').selectOption('A list of events');
	const today = new Date().toISOString().slice(0, 10);
	const events = [{ id: 'a', title: 'Tea', start: `${today}T10:00` }];
	await page.getByLabel('The events, as JSON').fill(JSON.stringify(events));
	await page.getByText('Editable').click();
	await page.getByText('Search field').click();
	await page.locator('[part=event]').press('Alt+ArrowDown');
	await expect(page.locator('pre')).toContainText('T10:15');
	await page.locator('[part=event]').press('Control+z');
	await expect(page.locator('pre')).not.toContainText('T10:15');
	await page.locator('[part=event]').press('Alt+ArrowUp');
	await expect(page.locator('pre')).toContainText('T09:45');
	await page.locator('day-calendar').getByRole('button', { name: 'Month', exact: true }).click();
	await expect(page.locator('pre')).toContainText('view="month"');

	await paste(page);
	await expect(page.locator('day-calendar')).toHaveJSProperty('view', 'month');
	await expect(page.locator('[part=event]')).toHaveAccessibleName(/Tea.*9:45/);
	await expect(page.getByRole('searchbox')).toBeVisible();
});

test("a snippet with one of the demo's addresses says what to put in", async ({ page, demo }) => {
	await page.goto('/builder');
	await expect(page.locator('[part=event]')).toHaveCount(12);
	for (const [source, meaning] of [
		['An API', 'your API'],
		['Several sources', 'your feed'],
		['A feed', 'your feed']
	]) {
		await page.getByLabel('Events come from').selectOption(source);
		await expect(page.locator('pre')).toContainText(`Put in the address of ${meaning}. -->`);
		await expect(page.locator('[part=event]').first()).toBeAttached();
	}
	await page.getByLabel('Address of the .ics feed').fill(`${demo}/./sample.ics`);
	await expect(page.locator('pre')).not.toContainText('<!--');

	await page.getByText('Booking form').click();
	await expect(page.locator('[part=booking-service]').first()).toBeVisible();
	await expect(page.locator('pre')).toContainText('your booking handler');
	await paste(page);
	await expect(page.locator('[part=booking-service]').first()).toBeVisible();
});
