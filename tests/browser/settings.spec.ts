import { axeViolations } from '../support/axe.js';
import { fa } from '../../src/lib/labels/fa.js';
import { expect, test } from '../support/test.js';

const options = [15, 30].map((value) => ({ value, label: `${value} min` }));
const fields = [
	{ key: 'limit', label: 'Limit', type: 'toggle', group: 'Hours' },
	{ key: 'snap', label: 'Snap', type: 'select', options },
	{
		key: 'to',
		label: 'To',
		type: 'range',
		min: 12,
		max: 240,
		group: 'Hours',
		enabledWhen: 'limit'
	},
	{ key: 'step', label: 'Step', type: 'segment', options, group: 'Hours' }
];
const values = { limit: false, snap: 15, to: 200, step: 15 };
const component = 'Settings';

test('every setting is changed by keyboard, and keeps its type', async ({ calendar, page }) => {
	await calendar.mount({ fields, values, theme: 'neutral', now: undefined }, { component });
	const hours = page.getByRole('group', { name: 'Hours' });
	await expect(hours.getByRole('slider', { name: 'To' })).toBeDisabled();
	await page.getByRole('button', { name: 'Midnight' }).press('Enter');
	await page.getByRole('combobox', { name: 'Snap' }).press('ArrowDown');
	for (const key of ['Tab', 'Space', 'Tab', 'ArrowRight', 'Tab', 'Tab', 'Enter']) {
		await page.keyboard.press(key);
	}
	expect(await calendar.prop('values')).toEqual({ limit: true, snap: 30, to: 201, step: 30 });
	expect(await calendar.prop('theme')).toBe('midnight');
	const panel = page.getByRole('group', { name: 'Settings' });
	await expect(panel).toHaveAttribute('data-scheme', 'dark');
	await calendar.set({ values });
	await expect(page.getByRole('combobox')).toHaveValue('15');
	await expect(page.getByRole('switch', { name: 'Limit' })).not.toBeChecked();
	expect(await axeViolations(page, '.dt-settings')).toEqual([]);
});

test("a page's rules for elements move nothing in the panel", async ({ calendar, page }) => {
	await calendar.mount({ fields, values, now: undefined }, { component });
	const boxes = () =>
		page
			.locator('.dt-settings :is(button, input, select)')
			.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
	const before = await boxes();
	await page.addStyleTag({
		content: `button, select, input[type=range], [role=switch] { width: 100%; margin: 9px; padding: 14px; border: 3px solid; font-size: 22px }
			[role=group] { display: inline-flex; margin-bottom: 20px } span { padding: 4px }`
	});
	expect(before).toHaveLength(11);
	expect(await boxes()).toEqual(before);
});

test("the themes' names and a slider's digits follow the language", async ({ calendar, page }) => {
	const props = { fields, values, locale: 'fa-IR', labels: { themeNames: fa.themeNames } };
	await calendar.mount({ ...props, theme: 'auto', now: undefined }, { component });
	await page.getByRole('button', { name: 'نیلی' }).click();
	expect(await calendar.prop('theme')).toBe('indigo');
	await expect(page.locator('.dt-settings')).toContainText('۲۰۰');
});
