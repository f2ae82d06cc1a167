import { expect, test } from '../support/test.js';

const component = 'DatePicker';

test('a first end that becomes disabled is let go', async ({ calendar }) => {
	await calendar.mount({ inline: true, mode: 'range', value: null }, { component });
	await calendar.day('2026-05-20').click();
	await calendar.set({ disabledDates: ['2026-05-20'] });
	for (const day of [22, 24]) await calendar.day(`2026-05-${day}`).click({ force: true });
	expect(await calendar.prop('value')).toEqual({ start: '2026-05-22', end: '2026-05-24' });
});

test('the months follow a bound that moves past them', async ({ calendar }) => {
	await calendar.mount({ inline: true, value: null }, { component });
	await calendar.day('2026-05-20').click();
	await calendar.set({ min: '2026-08-10' });
	await expect(calendar.part('title')).toHaveText('August 2026');
});

test('with fewer months, the day that takes the focus still shows', async ({ calendar }) => {
	await calendar.mount({ inline: true, months: 2, value: null }, { component });
	await calendar.day('2026-06-20').click();
	await calendar.set({ months: 1 });
	await expect(calendar.day('2026-06-20')).toHaveAttribute('tabindex', '0');
});

test('refused text becomes the value when a bound lets it', async ({ calendar, page }) => {
	await calendar.mount({ max: '2026-05-20', value: null }, { component });
	await page.getByRole('textbox').fill('5/25');
	await page.keyboard.press('Tab');
	await expect(page.getByRole('alert')).toBeVisible();
	await calendar.set({ max: '2026-06-20' });
	expect(await calendar.prop('value')).toBe('2026-05-25');
});
