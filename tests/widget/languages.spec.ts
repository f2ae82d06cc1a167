import { de, pl } from '../../src/lib/labels.js';
import { expect } from '../support/test.js';
import { listed, tag, test } from './widget-test.js';

test("a language's script gives the words for its locale, whenever it loads", async ({
	page,
	site
}) => {
	await site.open(
		`<script src="/widget-de.js"></script><script src="/widget-pl.js" defer></script>` +
			tag(`locale=" DE-at " labels='{"agenda": "Liste"}' ${listed}`) +
			tag(`locale="pl" ${listed}`) +
			tag(listed)
	);
	const [german, polish, english] = await page.locator('day-calendar').all();
	await expect(german).toContainText(de.planner);
	await expect(german).toContainText('Liste');
	await expect(polish.getByRole('button', { name: pl.nextWeek })).toBeVisible();
	await expect(polish).toContainText(pl.planner);
	await expect(english).toContainText('Planner');

	await english.evaluate((widget) => widget.setAttribute('locale', 'de'));
	await expect(english).toContainText(de.planner);
	expect(await page.evaluate(() => 'daytide' in window)).toBe(false);
});

test('a language that arrives once the calendar shows is taken up', async ({ page, site }) => {
	let release;
	const gate = new Promise((resolve) => (release = resolve));
	await page.route('**/widget-de.js', (route) => gate.then(() => route.continue()));
	const opened = site.open(`<script src="/widget-de.js" async></script>${tag('locale="de"')}`);
	await expect(page.locator('day-calendar')).toContainText('Planner');
	release();
	await opened;
	await expect(page.locator('day-calendar')).toContainText(de.planner);
});
