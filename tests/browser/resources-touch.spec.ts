import { pointAt } from '../support/calendar-driver.js';
import { may, mountPlanner, placings } from '../support/editing.js';
import { expect, test } from '../support/test.js';
import { fingersOn, withoutTimers } from '../support/touch.js';

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

const rooms = {
	resources: Array.from({ length: 30 }, (_, id) => ({ id: `r${id}`, label: `Room ${id}` })),
	height: 700,
	visibleHours: [9, 13],
	events: [may('a', '13T10:00', '13T11:00', { resourceId: 'r0' })]
};
const VIEWS = [
	{ component: 'DayGrid', slots: '[data-part="day"]', down: true },
	{ component: 'DayTimeline', slots: '.dt-track-row', down: false }
];

for (const { component, slots, down } of VIEWS) {
	test(`${component}: a thumb moves an event between resources, and creates in one`, async ({
		calendar,
		page
	}) => {
		await mountPlanner(calendar, rooms, { component });
		const fingers = await fingersOn(page);
		const from = await pointAt(calendar.event('a'));
		const next = await pointAt(page.locator(`${slots}[data-resource-id="r1"]`));
		await fingers.hold(from);
		await fingers.moveTo(down ? { ...from, x: next.x } : { ...from, y: next.y });
		await fingers.up();
		await calendar.settle();

		await withoutTimers(page);
		await page.touchscreen.tap(from.x, from.y);
		await expect.poll(() => placings(calendar)).toEqual(['move 10 r1', 'create 10 r0']);
	});

	test(`${component}: a swipe along the resources scrolls them and does not page`, async ({
		calendar,
		page
	}) => {
		await mountPlanner(calendar, rooms, { component });
		await withoutTimers(page);
		const fingers = await fingersOn(page);
		const scroller = page.locator('[data-scroller]');
		const { y } = await pointAt(calendar.event('a'));
		await fingers.down(down ? { x: 330, y } : { x: 250, y: 600 });
		await fingers.moveTo(down ? { x: 80, y } : { x: 250, y: 350 });
		await fingers.up();
		await expect
			.poll(() =>
				scroller.evaluate((node, down) => (down ? node.scrollLeft : node.scrollTop), down)
			)
			.toBeGreaterThan(150);
		await scroller.evaluate((node) => node.scrollTo(0, 0));
		await expect(calendar.event('a')).toBeVisible();
		expect(await placings(calendar)).toEqual([]);
	});
}
