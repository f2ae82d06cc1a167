import { changes, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

test('elastic squeezes the night hours that are empty, and a click still finds its time', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, {
		elastic: true,
		hourHeight: 40,
		events: [may('early', '12T05:00', '12T06:00')]
	});
	const day = (await calendar.day('2026-05-14').boundingBox())!;
	// Nine of the ten night hours are empty, and take a quarter of their height.
	expect(day.height).toBe(15 * 40 + 9 * 10);
	expect((await calendar.event('early').boundingBox())!.y - day.y).toBeCloseTo(50, 0);
	await page.mouse.click(day.x + 20, day.y + 100 + 2 * 40 + 2);
	await expect.poll(() => changes(calendar)).toEqual(['create 14T09:00 14T10:00']);
});

test('a second zone gets its own hours, and an unknown one a message', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { secondTimezone: 'Asia/Kolkata', visibleHours: [8, 10] });
	await expect(page.locator('.dt-hour')).toHaveText(['8 AM 1:30 PM', '9 AM 2:30 PM']);
	await expect(page.getByTitle('Asia/Kolkata')).toHaveText('GMT+5:30');
	await calendar.set({ secondTimezone: 'Mars/Olympus' });
	await expect(calendar.part('error')).toContainText('Mars/Olympus');
});

test('the layout for phones follows the viewport, the box and the prop', async ({
	calendar,
	page
}) => {
	const root = calendar.part('calendar');
	await mountPlanner(calendar);
	await expect(root).not.toHaveAttribute('data-mobile');
	await calendar.set({ style: 'width:470px' });
	await expect(root).toHaveAttribute('data-mobile');
	await calendar.set({ style: '' });
	await expect(root).not.toHaveAttribute('data-mobile');
	await page.setViewportSize({ width: 760, height: 900 });
	await expect(root).toHaveAttribute('data-mobile');
	await calendar.set({ mobile: false });
	await expect(root).not.toHaveAttribute('data-mobile');
});

test('an offset keeps its minutes where a dot parts them', async ({ calendar, page }) => {
	await mountPlanner(calendar, { secondTimezone: 'Pacific/Chatham', locale: 'da' });
	await expect(page.getByTitle('Pacific/Chatham')).toHaveText('+12.45');
});

test("a zone's name fits its axis in every language", async ({ calendar, page }) => {
	for (const [locale, text] of [
		['fa-IR', '+۵:۳۰'],
		['ar-EG', '+٥:٣٠']
	]) {
		await mountPlanner(calendar, { secondTimezone: 'Asia/Kolkata', locale });
		const name = page.getByTitle('Asia/Kolkata');
		await expect(name).toHaveText(text);
		expect(await name.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
	}
});

test('hours and the present fit the axis in a wide font, with one zone or two', async ({
	calendar,
	page
}) => {
	for (const locale of ['en-US', 'en-CA', 'es-CO', 'el', 'fr-CA']) {
		for (const secondTimezone of [undefined, 'Asia/Kolkata']) {
			await mountPlanner(
				calendar,
				{ locale, secondTimezone, hour12: true },
				{ bodyStyle: 'font-family:Verdana,"DejaVu Sans",sans-serif' }
			);
			const { x } = await page.locator('.dt-hours').boundingBox();
			const edges = await page
				.locator('.dt-hour-label')
				.evaluateAll((labels) => labels.map((label) => label.getBoundingClientRect().left));
			expect(edges.length).toBeGreaterThan(20);
			expect(Math.min(...edges), `${locale} ${secondTimezone}`).toBeGreaterThanOrEqual(x);
			await expect(page.locator('.dt-present')).toHaveText(/^\s*10(:| h )30\s*$/);
		}
	}
});
