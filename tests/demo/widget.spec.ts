import { expect } from '../support/test.js';
import { test } from './demo-test.js';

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

	await page.route('**/pasted', (route) =>
		route.fulfill({ contentType: 'text/html', body: snippet })
	);
	await page.goto('/pasted');
	await expect(page.locator('[part=event]')).toContainText(title);
	await expect(page.locator('[part=calendar]')).toHaveAttribute('data-scheme', 'dark');
	await expect(page.locator('[part=toolbar]')).toContainText('Planer');
});

test('the builder keeps what was set up over a look at its source', async ({ page }) => {
	await page.goto('/builder');
	await expect(page.locator('[part=event]')).toHaveCount(12);
	await expect(page.getByLabel('Editable')).toHaveCount(0);
	await page.getByText('Events', { exact: true }).click();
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
