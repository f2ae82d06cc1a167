import { de } from '../../src/lib/labels.js';
import { pointAt } from '../support/calendar-driver.js';
import { at, changes, field, may, mountPlanner, ON, placings } from '../support/editing.js';
import { mountOnPhone, PHONE, talk } from '../support/phone.js';
import { expect, test } from '../support/test.js';
import { fingersOn, withoutTimers } from '../support/touch.js';

test.use(PHONE);

const rooms = (length) => Array.from({ length }, (_, id) => ({ id: `${id}`, label: `Room ${id}` }));

async function swipe(page, from, to) {
	const fingers = await fingersOn(page);
	await fingers.down({ x: from, y: 300 });
	await fingers.moveTo({ x: to, y: 300 });
	await fingers.up();
}

test('a tap that closes the picker under the title makes no event', async ({ calendar, page }) => {
	await mountOnPhone(calendar);
	await calendar.part('title').tap();
	await expect(calendar.part('picker')).toBeVisible();
	await withoutTimers(page);
	await page.touchscreen.tap(200, 700);
	await expect(calendar.part('picker')).toHaveCount(0);
	await page.touchscreen.tap(200, 780);
	await expect.poll(() => changes(calendar)).toHaveLength(1);
	await expect(calendar.part('event')).toHaveCount(2);
});

for (const dir of ['ltr', 'rtl']) {
	test(`an event dropped on a day of the week keeps its times and room, ${dir}`, async ({
		calendar,
		page
	}) => {
		await mountOnPhone(calendar, { resources: rooms(2), dir });
		const friday = page.getByRole('button', { name: /^Fri/ });
		const fingers = await fingersOn(page);
		await fingers.hold(await pointAt(calendar.event('a')));
		await fingers.moveTo(await pointAt(friday));
		await expect(friday).toHaveCSS('outline-style', 'solid');
		const scroller = page.locator('[data-scroller]');
		const reached = await scroller.evaluate((node) => node.scrollTop);
		await calendar.settle();
		await expect(scroller).toHaveJSProperty('scrollTop', reached);
		await fingers.up();
		await expect.poll(() => changes(calendar)).toEqual(['move 15T10:00 15T11:30']);
		expect(await placings(calendar)).toEqual(['move 10 1']);
	});
}

test('the week marks the day under the finger, and none from the toolbar', async ({
	calendar,
	page
}) => {
	await mountOnPhone(calendar, { events: [may('a', '11', '15')] });
	const friday = await pointAt(page.getByRole('button', { name: /^Fri/ }));
	const fingers = await fingersOn(page);
	await fingers.hold(await pointAt(calendar.event('a')));
	await fingers.moveTo(friday);
	await expect(page.locator('[data-aim]')).toContainText('15');
	await fingers.moveTo({ x: friday.x, y: 10 });
	await expect(page.locator('[data-aim]')).toHaveCount(0);
	await fingers.up();
	await calendar.settle();
	expect(await changes(calendar)).toEqual([]);
});

test('the hours hold still under a request that is held on the week', async ({
	calendar,
	page
}) => {
	const props = { view: 'day-planner', height: 500, hourHeight: 56 };
	await mountPlanner(calendar, props, { component: 'Requests' });
	const scroller = page.locator('[data-scroller]');
	await page.getByRole('listitem').first().hover();
	await page.mouse.down();
	await scroller.hover();
	await page.getByRole('button', { name: /^Fri/ }).hover({ force: true });
	await expect(page.locator('[data-aim]')).toContainText('15');
	await scroller.evaluate((node) => (node.scrollTop = 300));
	await calendar.settle();
	await expect(scroller).toHaveJSProperty('scrollTop', 300);
	await page.mouse.up();
	await expect.poll(() => changes(calendar)).toEqual(['create 15T09:00 15T10:30']);
});

test("a month's narrow bar moves when it is held beside its middle", async ({ calendar, page }) => {
	await mountOnPhone(calendar, { view: 'month', events: [may('a', '13', '14')] });
	const fingers = await fingersOn(page);
	for (const [fraction, date] of [
		[0.7, '2026-05-20'],
		[0.15, '2026-05-27']
	]) {
		const { x, y, width } = await calendar.event('a').boundingBox();
		await fingers.hold({ x: x + width * fraction, y: y + 8 });
		await fingers.moveTo(await pointAt(calendar.day(date)));
		await fingers.up();
		await calendar.settle();
	}
	expect(await changes(calendar)).toEqual(['move 20 21', 'move 27 28']);
});

test('a swipe pans a page that is pinched, and does not page', async ({ calendar, page }) => {
	await mountOnPhone(calendar, { view: 'month' });
	await withoutTimers(page);
	const session = await page.context().newCDPSession(page);
	await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
	await expect.poll(() => page.evaluate(() => visualViewport.scale)).toBe(2);
	await swipe(page, 180, 20);
	await expect.poll(() => page.evaluate(() => visualViewport.offsetLeft)).toBeGreaterThan(40);
	await expect(calendar.part('title')).toHaveText('May 2026');
});

for (const [count, title] of [
	[3, 'May 14'],
	[12, 'May 13']
]) {
	test(`at the end of ${count} rooms, one more swipe shows ${title}`, async ({
		calendar,
		page
	}) => {
		await mountOnPhone(calendar, { resources: rooms(count) });
		await withoutTimers(page);
		const scroller = page.locator('[data-scroller]');
		expect(await scroller.evaluate((node) => (node.scrollTo(1e4, 0), node.scrollLeft))).not.toBe(0);
		await swipe(page, 330, 120);
		await calendar.settle();
		await expect(calendar.part('title')).toHaveText(title);
	});
}

test('the title names a year other than this one', async ({ calendar }) => {
	await mountOnPhone(calendar, { initialDate: '2025-03-04' });
	await expect(calendar.part('title')).toHaveText('Mar 4, 2025');
});

test('a tablet has buttons for a thumb, and fields that need no zoom', async ({
	calendar,
	page
}) => {
	await page.setViewportSize({ width: 820, height: 1180 });
	await mountOnPhone(calendar, ON);
	expect((await calendar.part('next').boundingBox()).height).toBe(44);
	await calendar.event('a').tap();
	await expect(field(page, 'Location')).toHaveCSS('font-size', '16px');
	expect((await page.getByRole('button', { name: 'Save' }).boundingBox()).height).toBe(44);
});

test.describe('at 320 pixels', () => {
	test.use({ viewport: { width: 320, height: 568 } });

	test('a failed save can be read whole beside a long word for Retry', async ({
		calendar,
		page
	}) => {
		await mountOnPhone(calendar, { labels: { retry: de.retry, saveFailed: de.saveFailed } });
		await calendar.set(() => ({
			oneventchange: () => Promise.reject(new Error('The server could not be reached just now.'))
		}));
		await calendar.drag(calendar.event('a'), at(calendar, '13T12:00'));
		const text = page.locator('.dt-notice-text');
		expect((await text.boundingBox()).width).toBeGreaterThan(180);
		expect(await text.evaluate((node) => node.scrollHeight - node.clientHeight)).toBe(0);
	});

	test("the end of the notes stays above the editor's buttons", async ({ calendar, page }) => {
		await mountOnPhone(calendar, ON);
		await calendar.event('a').tap();
		await page.setViewportSize({ width: 320, height: 300 });
		await field(page, 'Notes').focus();
		await page.keyboard.type('one\ntwo\nthree\nfour\nfive');
		const notes = await field(page, 'Notes').boundingBox();
		const save = await page.getByRole('button', { name: 'Save' }).boundingBox();
		expect(notes.y + notes.height).toBeLessThan(save.y);
	});

	test('a long card keeps Close in sight, and the page behind it still', async ({
		calendar,
		page
	}) => {
		const events = [{ ...talk, description: 'A line\n'.repeat(60) }];
		await mountOnPhone(calendar, { ...ON, readOnly: true, events, height: 2000 });
		await calendar.event('a').tap();
		await calendar.part('editor').evaluate((node) => (node.scrollTop = 1e4));
		await expect(page.getByRole('button', { name: 'Close' })).toBeInViewport({ ratio: 1 });

		const before = await page.evaluate(() => (scrollTo(0, 300), scrollY));
		const fingers = await fingersOn(page);
		await fingers.down({ x: 160, y: 5 });
		await fingers.moveTo({ x: 160, y: 200 });
		await fingers.up();
		await calendar.settle();
		expect(await page.evaluate(() => scrollY)).toBe(before);
	});

	test("a table gives the duration's room to the title", async ({ calendar, page }) => {
		await calendar.mount({ events: [talk] }, { component: 'EventTable' });
		await expect(page.getByRole('columnheader')).toHaveText(['When', 'Title']);
		await expect(page.getByRole('cell')).toHaveCount(2);
	});
});
