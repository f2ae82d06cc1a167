import { expect, test } from '../support/test.js';

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

async function open(calendar, props) {
	await calendar.mount(props, { component: 'DatePicker' });
	await calendar.part('open').tap();
}

/** Whether a tap on the middle of an element would reach it. */
const isOnTop = (locator) =>
	locator.evaluate((node) => {
		const { x, y, width, height } = node.getBoundingClientRect();
		return node.contains(document.elementFromPoint(x + width / 2, y + height / 2));
	});

test('a phone on its side shows all six weeks, the time and the buttons', async ({
	calendar,
	page
}) => {
	await page.setViewportSize({ width: 844, height: 390 });
	await open(calendar, { granularity: 'datetime', value: '2026-08-31T09:00' });
	for (const part of [
		calendar.day('2026-08-01'),
		calendar.day('2026-08-31'),
		page.getByRole('combobox', { name: 'hour' }),
		page.getByRole('button', { name: 'Done' })
	])
		expect(await isOnTop(part)).toBe(true);
});

test('in months that scroll, the day with the focus is never under the buttons', async ({
	calendar,
	page
}) => {
	await page.setViewportSize({ width: 320, height: 568 });
	await open(calendar, { months: 2, value: '2026-05-13' });
	for (let week = 0; week < 6; week++) {
		await page.keyboard.press('ArrowDown');
		expect(await isOnTop(page.locator('[role=gridcell]:focus'))).toBe(true);
	}
	await page.getByRole('button', { name: 'Close' }).tap();
	await expect(page.getByRole('dialog')).toHaveCount(0);
});

test("a message does not move a sheet's days", async ({ calendar, page }) => {
	await open(calendar, { mode: 'range', minRangeLength: 3 });
	const before = await calendar.day('2026-05-20').boundingBox();
	await calendar.day('2026-05-20').tap();
	await calendar.day('2026-05-21').tap({ force: true });
	await expect(page.getByRole('status')).not.toBeEmpty();
	expect(await calendar.day('2026-05-20').boundingBox()).toEqual(before);
});

test("the button that ends a pick has a word of its own, not the agenda's", async ({
	calendar,
	page
}) => {
	await open(calendar, { mode: 'multiple', labels: { done: 'Erledigt', finish: 'Fertig' } });
	await page.getByRole('button', { name: 'Fertig' }).tap();
	await expect(page.getByRole('dialog')).toHaveCount(0);
});
