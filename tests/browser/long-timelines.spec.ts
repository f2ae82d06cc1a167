import { changes, edge, may } from '../support/editing.js';
import { cellAt, mountView, slotsOf } from '../support/schedules.js';
import { expect, test } from '../support/test.js';
import { fingersOn, withoutTimers } from '../support/touch.js';
import { expectSoundEverywhere } from '../support/view-soundness.js';

const hotel = {
	resources: ['101', '102'].map((id) => ({ id, label: `Room ${id}` })),
	events: [
		may('Lee', '10T15:00', '13T11:00', { resourceId: '101' }),
		may('Okafor', '13T15:00', '14T11:00', { resourceId: '101' })
	],
	height: 500
};
const viewOf = (page) => page.evaluate(() => window.harness.instance.engine.view.view);

test.use({ viewport: { width: 1400, height: 800 } });

for (const dir of ['ltr', 'rtl']) {
	test(`a month fits, and drags go by days and keep the clock times, ${dir}`, async ({
		calendar,
		page
	}) => {
		await mountView(calendar, 'month-timeline', { ...hotel, dir });
		await expect(calendar.part('day')).toHaveCount(31);
		const scroller = page.locator('[data-scroller]');
		expect(await scroller.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
		const cell = (room, day) => cellAt(calendar, room, `2026-05-${day}`);
		await calendar.drag(cell('101', 11), cell('102', 21));
		await calendar.drag(edge(calendar, 'Lee', dir === 'rtl' ? 'left' : 'right'), cell('102', 25));
		await calendar.drag(edge(calendar, 'Lee', dir === 'rtl' ? 'left' : 'right'), cell('102', 15));
		await calendar.drag(cell('101', 20), cell('101', 22));
		expect(await changes(calendar)).toEqual([
			'move 20T15:00 23T11:00',
			'resize 20T15:00 25T11:00',
			'resize 20T15:00 21T11:00',
			'create 20 23'
		]);
	});
}

test('the keys move, resize and create by days', async ({ calendar, page }) => {
	await mountView(calendar, 'month-timeline', hotel);
	await calendar.event('Okafor').focus();
	for (const key of ['Alt+ArrowRight', 'Alt+Shift+ArrowRight', 'ArrowDown', 'ArrowRight'])
		await page.keyboard.press(key);
	await expect(page.locator(':focus')).toHaveAccessibleName('Friday, May 15, Room 102');
	for (const key of ['Shift+ArrowRight', 'Enter']) await page.keyboard.press(key);
	await expect
		.poll(() => changes(calendar))
		.toEqual(['move 14T15:00 15T11:00', 'resize 14T15:00 16T11:00', 'create 15 17']);
});

test('two stays that do not overlap share a lane, and only the bar is the event', async ({
	calendar,
	page
}) => {
	const events = [hotel.events[0], may('Day use', '13T15:00', '13T16:00', { resourceId: '101' })];
	for (const view of ['year-timeline', 'month-timeline', 'week-timeline']) {
		await mountView(calendar, view, { ...hotel, events });
		const [first, second] = await Promise.all(
			['Lee', 'Day use'].map((id) => calendar.event(id).boundingBox())
		);
		expect(second!.y, view).toBe(first!.y);
	}
	const label = (await page.getByText('Day use').boundingBox())!;
	await page.mouse.click(label.x + 20, label.y + 5);
	await expect.poll(() => changes(calendar)).toEqual([expect.stringMatching(/^create 13T1[67]/)]);
});

test('slotDuration sets the grid lines, and at 1,440 a timeline has day columns', async ({
	calendar,
	page
}) => {
	await mountView(calendar, 'day-planner', {
		visibleHours: [8, 12],
		hourHeight: 60,
		slotDuration: 20
	});
	await expect(page.locator('.dt-hour:not(.dt-present)')).toHaveCount(12);
	await calendar.set({ slotDuration: 120, view: 'day-timeline' });
	await expect(page.locator('.dt-head-hour')).toHaveText(['8 AM', '10 AM']);
	await calendar.set({ slotDuration: 1440, view: 'week-timeline' });
	await calendar.day('2026-05-15').click({ force: true });
	await expect.poll(() => changes(calendar)).toEqual(['create 15 16']);
	await calendar.set({ slotDuration: 2 });
	await expect(calendar.part('calendar')).toContainText('slotDuration is 2');
});

test('Ctrl+wheel zooms from hours to a year, and + back, around the same day', async ({
	calendar,
	page
}) => {
	await mountView(calendar, 'day-timeline', hotel);
	const seen = new Set();
	await page.mouse.move(700, 400);
	await page.keyboard.down('Control');
	for (let turn = 0; turn < 45; turn++) {
		await page.mouse.wheel(0, 100);
		seen.add(await viewOf(page));
	}
	await page.keyboard.up('Control');
	expect([...seen]).toEqual(['day-timeline', 'week-timeline', 'month-timeline', 'year-timeline']);
	await expect(calendar.part('day')).toHaveCount(0);
	await calendar.event('Okafor').focus();
	for (let turn = 0; turn < 26; turn++) await page.keyboard.press('+');
	expect(await viewOf(page)).toBe('week-timeline');
	await expect(page.locator('.dt-head-hour').first()).toBeAttached();
	await expect(calendar.event('Okafor')).toBeInViewport();
});

test.describe('by touch', () => {
	test.use({ hasTouch: true });

	test('one pinch goes on from a month into a week', async ({ calendar, page }) => {
		await mountView(calendar, 'month-timeline', hotel);
		await withoutTimers(page);
		const fingers = await fingersOn(page);
		const { x, y } = await cellAt(calendar, '102', '2026-05-20');
		await fingers.down({ x: x - 20, y }, { x: x + 20, y });
		await fingers.moveTo({ x: x - 120, y }, { x: x + 120, y });
		await fingers.moveTo({ x: x - 200, y }, { x: x + 200, y });
		await fingers.up();
		expect(await viewOf(page)).toBe('week-timeline');
		await expect
			.poll(async () => (await calendar.day('2026-05-20').boundingBox())!.width)
			.toBeGreaterThan(350);
	});
});

test('maxEventStack puts the rest behind "+N", which the keys reach', async ({
	calendar,
	page
}) => {
	const events = [...'abcde'].map((id) => may(id, '13T10:00', '13T11:00', { resourceId: '101' }));
	for (const [view, key] of [
		['day-planner', 'ArrowDown'],
		['day-timeline', 'ArrowRight']
	]) {
		await mountView(calendar, view, { ...hotel, events, maxEventStack: 2 });
		await expect(calendar.part('event')).toHaveCount(2);
		const more = slotsOf(calendar, '101').locator('[data-part=more]');
		await expect(more).toHaveText('+3');
		await calendar.event('b').focus();
		await page.keyboard.press(key);
		await expect(more).toBeFocused();
		await page.keyboard.press('Enter');
		await expect(page.getByRole('dialog').locator('[data-event-id]')).toHaveCount(3);
	}
});

for (const dir of ['ltr', 'rtl']) {
	test(`a continuous timeline scrolls on without a jump and loads as it goes, ${dir}`, async ({
		calendar,
		page
	}) => {
		const late = { id: 'late', start: '2026-09-10', end: '2026-09-14', resourceId: '101' };
		await mountView(calendar, 'month-timeline', {
			...hotel,
			events: [late],
			continuous: true,
			dir
		});
		await expect(calendar.day('2026-05-01')).toBeInViewport({ ratio: 0.9 });
		const sign = dir === 'rtl' ? -1 : 1;
		const continuousScroll = async (left) => {
			await page
				.locator('[data-scroller]')
				.evaluate((node, left) => node.scrollBy({ left }), left * sign);
			await calendar.settle();
		};
		const before = (await calendar.day('2026-06-10').boundingBox())!.x;
		await continuousScroll(900);
		await expect(calendar.part('title')).toHaveText('June 2026');
		expect(
			Math.abs((await calendar.day('2026-06-10').boundingBox())!.x + 900 * sign - before)
		).toBeLessThan(2);
		for (let step = 0; step < 4; step++) await continuousScroll(900);
		await expect(calendar.event('late')).toBeInViewport();
		await calendar.part('today').click();
		await expect(calendar.day('2026-05-01')).toBeInViewport({ ratio: 0.9 });
		await expect(calendar.part('title')).toHaveText('May 2026');
	});
}

test('the month and the year are sound at every size', async ({ calendar }) => {
	await expectSoundEverywhere(calendar, 'MonthTimeline', hotel);
	await expectSoundEverywhere(calendar, 'YearTimeline', hotel);
});
