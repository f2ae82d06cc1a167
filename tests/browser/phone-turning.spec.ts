import { pointAt } from '../support/calendar-driver.js';
import { changes, may } from '../support/editing.js';
import { mountOnPhone, PHONE } from '../support/phone.js';
import { expect, test } from '../support/test.js';
import { fingersOn } from '../support/touch.js';

const UPRIGHT = PHONE.viewport;
const ON_ITS_SIDE = { width: 844, height: 390 };
test.use(PHONE);

test('turning the phone keeps the hours in sight and the focus in the search', async ({
	calendar,
	page
}) => {
	await mountOnPhone(calendar, { showSearch: true });
	await page.locator('[data-scroller]').dispatchEvent('wheel');
	await page.locator('[data-scroller]').evaluate((node) => (node.scrollTop = 90));
	await page.getByRole('searchbox').focus();
	for (const [size, strips] of [
		[ON_ITS_SIDE, 0],
		[UPRIGHT, 1]
	]) {
		await page.setViewportSize(size);
		await expect(page.locator('.dt-week-strip')).toHaveCount(strips);
		await expect(page.getByRole('searchbox')).toBeFocused();
		await expect(page.locator('[data-scroller]')).toHaveJSProperty('scrollTop', 90);
	}
});

test('turning the phone keeps the months of a year in sight', async ({ calendar, page }) => {
	await calendar.mount({ events: [], height: 380 }, { component: 'YearGrid' });
	const first = calendar.day('2026-07-01');
	await first.evaluate((day) => day.scrollIntoView());
	for (const viewport of [ON_ITS_SIDE, UPRIGHT]) {
		await page.setViewportSize(viewport);
		await calendar.settle();
		await expect(calendar.day('2026-07-15')).toBeInViewport();
	}
});

test('turning the phone in mid-drag saves nothing', async ({ calendar, page }) => {
	await mountOnPhone(calendar, { view: 'month' });
	const fingers = await fingersOn(page);
	const { x, y } = await pointAt(calendar.event('a'));
	await fingers.hold({ x, y });
	await fingers.moveTo({ x, y: y + 120 });
	await expect(page.locator('[data-dragging]')).toHaveCount(1);
	await expect
		.poll(async () => (await pointAt(page.locator('[data-dragging]'))).y)
		.toBeGreaterThan(y + 40);
	await page.setViewportSize(ON_ITS_SIDE);
	await expect(page.locator('[data-dragging]')).toHaveCount(0);
	await fingers.up();
	await calendar.settle();
	expect(await changes(calendar)).toEqual([]);
});

test('on a low screen the all-day strip folds, and leaves room for the hours', async ({
	calendar,
	page
}) => {
	await page.setViewportSize({ width: 568, height: 320 });
	await mountOnPhone(calendar, { events: [...'abcd'].map((id) => may(id, '13', '14')) });
	await expect(calendar.part('more')).toHaveText('+3 more');
	await page.emulateMedia({ media: 'print' });
	await expect(calendar.part('event')).toHaveCount(4);
	await page.emulateMedia({ media: 'screen' });
	await page.setViewportSize(UPRIGHT);
	await expect(calendar.part('event')).toHaveCount(4);
});
