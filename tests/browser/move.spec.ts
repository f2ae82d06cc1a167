import { at, changes, inStrip, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const events = [may('a', '13T10:00', '13T12:00')];
const scrollTop = (page, selector) => page.locator(selector).evaluate((box) => box.scrollTop);

test('a drag moves and is no click; Escape cancels; a click opens', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	await calendar.drag(calendar.event('a'), at(calendar, '11T05:00'), { release: false });
	await page.keyboard.press('Escape');
	await page.mouse.up();
	await calendar.drag(at(calendar, '13T11:00'), at(calendar, '15T14:30'));
	expect(await changes(calendar)).toEqual(['move 15T13:30 15T15:30']);
	expect(await calendar.calls('oneventmove')).toMatchObject([
		[{ id: 'a' }, new Date('2026-05-15T13:30Z'), new Date('2026-05-15T15:30Z')]
	]);
	expect(await calendar.calls('oneventclick')).toEqual([]);
	await calendar.event('a').click();
	expect(await calendar.calls('oneventclick')).toMatchObject([[{ id: 'a' }]]);
});

test('to, along and from the strip; a long event keeps its times', async ({ calendar }) => {
	await mountPlanner(calendar, { events });
	await calendar.drag(calendar.event('a'), inStrip(calendar, '14'));
	await calendar.drag(calendar.event('a'), inStrip(calendar, '16'));
	await calendar.drag(calendar.event('a'), at(calendar, '12T08:05'));
	expect(await changes(calendar)).toEqual(['move 14 15', 'move 16 17', 'move 12T08:00 12T09:00']);
	await mountPlanner(calendar, { events: [may('trip', '11T09:00', '13T17:00')] });
	await calendar.drag(inStrip(calendar, '12'), at(calendar, '14T01:00'));
	expect((await changes(calendar)).at(-1)).toBe('move 13T09:00 15T17:00');
});

for (const [name, props, host] of [
	['in a shadow root', {}, { shadow: true }],
	['under a CSS scale', {}, { wrapperStyle: 'transform: scale(0.7)' }],
	['over hidden days, right to left', { hideDays: [4, 7], dir: 'rtl' }, {}]
] as const) {
	test(`the slot under the pointer counts ${name}`, async ({ calendar }) => {
		await mountPlanner(calendar, { events, ...props }, host);
		await calendar.drag(at(calendar, '13T11:00'), at(calendar, '15T18:00'));
		expect(await changes(calendar)).toEqual(['move 15T17:00 15T19:00']);
	});
}

test('a drag along an edge holds still; one towards it scrolls', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events, height: 500, hourHeight: 56 });
	await page.locator('.dt-planner').evaluate((box) => (box.scrollTop = 10.5 * 56));
	const from = await at(calendar, '13T10:38');
	await calendar.drag(from, { x: from.x + 170, y: from.y }, { release: false, steps: 12 });
	expect(await scrollTop(page, '.dt-planner')).toBe(10.5 * 56);
	await page.mouse.move(from.x, 540);
	await expect.poll(() => scrollTop(page, '.dt-planner')).toBeGreaterThan(800);
	await page.mouse.move(from.x, from.y);
	await expect.poll(() => scrollTop(page, '.dt-planner')).toBeLessThan(750);
});

for (const [selector, wrapperStyle, y] of [
	['html', '', 898],
	['#wrapper', 'height: 800px; overflow: auto', 810]
] as const) {
	test(`with height auto, ${selector} scrolls at the edge and on zoom`, async ({
		calendar,
		page
	}) => {
		await mountPlanner(calendar, { events, height: 'auto', hourHeight: 56 }, { wrapperStyle });
		const from = await at(calendar, '13T11:00');
		await page.mouse.move(from.x, from.y);
		await page.keyboard.down('Control');
		await page.mouse.wheel(0, -100);
		await page.keyboard.up('Control');
		await expect.poll(() => calendar.prop('hourHeight')).toBeGreaterThan(60);
		expect(Math.abs((await at(calendar, '13T11:00')).y - from.y)).toBeLessThan(2);
		await calendar.drag(from, { x: from.x, y }, { release: false });
		await expect.poll(() => scrollTop(page, selector)).toBeGreaterThan(250);
	});
}

test('Ctrl+wheel zooms around the pointer and binds hourHeight', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events, height: 600, hourHeight: 56 });
	const { x, y } = await at(calendar, '13T12:00');
	await page.mouse.move(x, y);
	await page.keyboard.down('Control');
	for (let turn = 0; turn < 3; turn++) await page.mouse.wheel(0, -100);
	await expect.poll(() => calendar.prop('hourHeight')).toBeGreaterThan(60);
	await calendar.settle();
	expect(Math.abs((await at(calendar, '13T12:00')).y - y)).toBeLessThan(3);
});

test('oneventhover fires once for each entry', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	await calendar.set((_, log) => ({ oneventhover: log('hover') }));
	for (const time of ['13T09:00', '13T13:00', '13T11:00']) {
		const { x, y } = await at(calendar, time);
		await page.mouse.move(x, y, { steps: time === '13T09:00' ? 1 : 8 });
	}
	expect(await calendar.calls('hover')).toMatchObject([[{ id: 'a' }], [{ id: 'a' }]]);
});

test('an all-day event of several days keeps them if it slips off the strip', async ({
	calendar
}) => {
	await mountPlanner(calendar, { events: [may('trip', '11', '15')] });
	await calendar.drag(inStrip(calendar, '12'), at(calendar, '13T00:20'));
	await expect.poll(() => changes(calendar)).toEqual(['move 12 16']);
});
