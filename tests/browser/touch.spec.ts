import { at, changes, edge, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';
import { fingersOn, withoutTimers } from '../support/touch.js';

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

const head = '<meta name="viewport" content="width=device-width, initial-scale=1">';
const mountDay = (calendar, props = {}) =>
	mountPlanner(
		calendar,
		{
			view: 'day-planner',
			height: 700,
			hourHeight: 56,
			events: [may('a', '13T10:00', '13T11:30')],
			...props
		},
		{ head }
	);
const scrollTop = (page) => page.locator('[data-scroller]').evaluate((node) => node.scrollTop);

test('a tap creates or opens, and a long press moves, resizes and stretches', async ({
	calendar,
	page
}) => {
	await mountDay(calendar);
	const fingers = await fingersOn(page);
	const before = await scrollTop(page);
	const drag = async (from, to) => {
		await fingers.hold(await from);
		await fingers.moveTo(await to);
		await fingers.up();
		await calendar.settle();
	};

	await drag(at(calendar, '13T10:45'), at(calendar, '13T11:45'));
	await drag(edge(calendar, 'a', 'bottom'), at(calendar, '13T13:30'));
	await drag(at(calendar, '13T09:00'), at(calendar, '13T10:30'));
	expect(await calendar.calls('oneventclick')).toEqual([]);

	await withoutTimers(page);
	const free = await at(calendar, '13T14:05');
	await page.touchscreen.tap(free.x, free.y);
	await expect
		.poll(() => changes(calendar))
		.toEqual([
			'move 13T11:00 13T12:30',
			'resize 13T11:00 13T13:30',
			'create 13T09:00 13T10:30',
			'create 13T14:00 13T15:00'
		]);
	await calendar.event('a').tap();
	await expect.poll(() => calendar.calls('oneventclick')).toHaveLength(1);
	expect(await scrollTop(page)).toBe(before);
});

test('a swipe up from an event only scrolls', async ({ calendar, page }) => {
	await mountDay(calendar);
	await withoutTimers(page);
	const fingers = await fingersOn(page);
	const before = await scrollTop(page);
	const from = await at(calendar, '13T11:00');
	await fingers.down(from);
	await fingers.moveTo({ x: from.x, y: from.y - 150 });
	await fingers.up();
	await expect.poll(() => scrollTop(page)).toBeGreaterThan(before + 80);
	expect(await changes(calendar)).toEqual([]);
	expect(await calendar.calls('oneventclick')).toEqual([]);
});

for (const [dir, next] of [
	['ltr', '14'],
	['rtl', '12']
]) {
	test(`the day follows a finger sideways and turns the page (${dir})`, async ({
		calendar,
		page
	}) => {
		await mountDay(calendar, { dir });
		await withoutTimers(page);
		const fingers = await fingersOn(page);
		const left = async () => (await calendar.part('day').boundingBox())!.x;
		const rest = await left();
		await fingers.down({ x: 250, y: 400 });
		await fingers.moveTo({ x: 215, y: 402 });
		await expect.poll(left).toBeCloseTo(rest - 35, 0);
		await fingers.up();
		await expect.poll(left).toBe(rest);
		await expect(calendar.day('2026-05-13')).toBeVisible();

		await fingers.down({ x: 250, y: 400 });
		await fingers.moveTo({ x: 100, y: 405 });
		await fingers.up();
		await expect(calendar.day(`2026-05-${next}`)).toBeVisible();
		expect(await changes(calendar)).toEqual([]);
	});
}

test('a pinch zooms around the fingers', async ({ calendar, page }) => {
	await mountDay(calendar);
	await withoutTimers(page);
	const fingers = await fingersOn(page);
	const { x, y } = await at(calendar, '13T12:00');
	await fingers.down({ x, y: y - 50 }, { x, y: y + 50 });
	await fingers.moveTo({ x, y: y - 100 }, { x, y: y + 100 });
	await fingers.up();
	await expect.poll(() => calendar.prop('hourHeight')).toBeCloseTo(112, 0);
	expect(Math.abs((await at(calendar, '13T12:00')).y - y)).toBeLessThan(4);
});

test('a pinch goes on when it replaces the title under the fingers', async ({ calendar, page }) => {
	const title = 'A title as wide as the whole column of this day';
	const events = [may('a', '13T10:00', '13T11:00', { title })];
	await calendar.mount({ events, view: 'day-planner', hourHeight: 56 });
	await withoutTimers(page);
	const fingers = await fingersOn(page);
	const box = await calendar.event('a').getByText(title).boundingBox();
	const [x, y] = [box.x + box.width / 2, box.y + 6];
	await fingers.down({ x: x - 30, y }, { x: x + 30, y });
	await fingers.moveTo({ x: x - 90, y }, { x: x + 90, y });
	await fingers.up();
	await expect.poll(() => calendar.prop('hourHeight')).toBeCloseTo(168, 0);
	expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
});

test('the header is one row of targets for a thumb, and its menu switches the view', async ({
	calendar,
	page
}) => {
	await mountDay(calendar);
	expect((await calendar.part('toolbar').boundingBox())!.height).toBeLessThan(56);
	for (const target of await page.locator('button, select').all()) {
		const { width, height } = (await target.boundingBox())!;
		expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
	}
	await page.getByRole('button', { name: 'Fri 15' }).tap();
	await expect(calendar.day('2026-05-15')).toBeVisible();
	await page.getByRole('combobox', { name: 'View' }).selectOption({ label: 'Week · Agenda' });
	expect(await calendar.prop('view')).toBe('week-agenda');
});

test('a short event moves when it is held above or below its middle', async ({
	calendar,
	page
}) => {
	await mountDay(calendar, { events: [may('a', '13T10:00', '13T10:30')] });
	const fingers = await fingersOn(page);
	for (const off of [-8, 5]) {
		const { x, y, height } = await calendar.event('a').boundingBox();
		const from = { x: x + 100, y: y + height / 2 + off };
		await fingers.hold(from);
		await fingers.moveTo({ x: from.x, y: from.y + 56 });
		await fingers.up();
		await expect(page.locator('[data-dragging]')).toHaveCount(0);
	}
	expect(await changes(calendar)).toEqual(['move 13T11:00 13T11:30', 'move 13T12:00 13T12:30']);
});
