import { expect, test } from '../support/test.js';

test('the title opens a picker, loaded only then, that jumps to a day and gives the focus back', async ({
	calendar,
	page
}) => {
	const loaded: string[] = [];
	page.on('request', (request) => /JumpPicker/.test(request.url()) && loaded.push(request.url()));
	await calendar.mount({ events: [] });
	const title = calendar.part('toolbar').locator('[data-part=title]').first();
	expect(loaded).toEqual([]);

	await title.click();
	const picker = page.getByRole('dialog', { name: 'Go to a date' });
	await expect(picker.locator('[data-date="2026-05-13"]')).toBeFocused();
	expect(loaded).not.toEqual([]);
	await page.keyboard.press('Escape');
	await expect(title).toBeFocused();

	await page.keyboard.press('Enter');
	await expect(picker).toBeVisible();
	for (const key of ['PageDown', 'Enter']) await page.keyboard.press(key);
	await expect(title).toHaveText('Jun 8 – 14, 2026');
	await expect(title).toBeFocused();

	await title.click();
	await picker.locator('[data-date="2026-06-24"]').click();
	await expect(title).toHaveText('Jun 22 – 28, 2026');
	await expect(picker).toHaveCount(0);
});

test("an embedded picker has the calendar's theme, and no box of its own", async ({ calendar }) => {
	const theme = '--dt-text: rgb(1, 2, 3)';
	await calendar.mount({ events: [], theme }, { component: 'PickerInCalendar' });
	const picker = calendar.part('picker');
	await expect(picker).toHaveCSS('color', 'rgb(1, 2, 3)');
	await expect(picker).toHaveCSS('border-top-width', '0px');
	await picker.locator('[data-date="2026-05-28"]').click();
	await expect(calendar.part('day').last()).toHaveAttribute('data-date', '2026-05-31');
});
