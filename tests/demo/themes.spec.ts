import { designs } from '../../src/routes/themes/designs.js';
import { expect } from '../support/test.js';
import { test } from './demo-test.js';

const DARK = ['terminal', 'aurora', 'cinema', 'blueprint', 'arcade'];

const token = (root, name) =>
	root.evaluate((root, name) => getComputedStyle(root).getPropertyValue(`--dt-${name}`), name);

test.beforeEach(async ({ calendar, page }) => {
	await page.goto('/themes');
	await expect(calendar.part('event').first()).toBeAttached();
});

test('the calendar takes the mode and a new accent from each design', async ({
	calendar,
	page
}) => {
	const root = calendar.part('calendar');
	const accents = new Set();
	for (const { id, name } of designs) {
		await page.getByRole('button', { name, exact: true }).click();
		await expect(root, name).toHaveAttribute('data-scheme', DARK.includes(id) ? 'dark' : 'light');
		await expect.poll(async () => accents.has(await token(root, 'accent')), name).toBe(false);
		accents.add(await token(root, 'accent'));
	}
});

test('edited tokens show at once and can be copied', async ({ calendar, context, page }) => {
	await context.grantPermissions(['clipboard-read', 'clipboard-write']);
	const root = calendar.part('calendar');
	await page.getByLabel('Preset').selectOption('midnight');
	await page.getByLabel('Accent colour').fill('#00aa88');
	await page.getByLabel('Font').selectOption('Serif');
	await expect(root).toHaveAttribute('data-scheme', 'dark');
	await expect(root).toHaveCSS('font-family', 'Georgia, serif');
	await page.getByRole('button', { name: 'Copy theme' }).click();
	await expect(page.getByText('Copied.')).toBeVisible();
	expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
		'--dt-bg: #0e1118; --dt-sans: Georgia, serif; --dt-accent: #00aa88;'
	);
	await page.getByRole('button', { name: 'Reset' }).click();
	await expect(root).toHaveAttribute('data-scheme', 'light');
});

test('a phone can pick a language, and no design overflows it', async ({ calendar, page }) => {
	await page.setViewportSize({ width: 360, height: 740 });
	await page.getByLabel('Language').selectOption('العربية');
	await expect(calendar.part('today')).toHaveText('اليوم');
	await expect(calendar.part('calendar')).toHaveAttribute('dir', 'rtl');
	for (const { name } of designs) {
		await page.getByRole('button', { name, exact: true }).click();
		expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
	}
});
