import { pointAt } from '../support/calendar-driver.js';
import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';
import { fingersOn, withoutTimers } from '../support/touch.js';

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

const crowd = (day) =>
	[10, 11, 12, 13, 14, 15].map((hour) => inMay(`${day}-${hour}`, day, `${hour}:00`, `${hour}:45`));
const events = [...crowd(11), inMay('Review', 13, '11:00', '12:00'), ...crowd(15), ...crowd(16)];

test('a phone lists every day from today on, and a heading opens its day', async ({
	calendar,
	page,
	restServer
}) => {
	restServer.seed(events);
	await calendar.mount((daytide) => ({
		adapter: daytide.createRestAdapter({ baseUrl: '/api' }),
		view: undefined
	}));
	await expect(calendar.event('11-10')).toBeAttached();
	await expect(calendar.event('11-10')).not.toBeInViewport();
	await expect(calendar.part('day')).toHaveCount(7);
	const list = await page.locator('[data-scroller]').boundingBox();
	expect(Math.abs((await calendar.day('2026-05-13').boundingBox()).y - list.y)).toBeLessThan(2);
	await expect(calendar.day('2026-05-13')).toContainText('Today');
	await expect(calendar.day('2026-05-14')).toHaveText(/Tomorrow.*No events/s);
	const sides = await calendar
		.part('day')
		.getByRole('button')
		.evaluateAll((all) => all.flatMap((one) => [one.offsetWidth, one.offsetHeight]));
	expect(Math.min(...sides)).toBeGreaterThanOrEqual(44);
	await page.getByRole('button', { name: /^Thu.*Tomorrow$/ }).tap();
	expect(await calendar.prop('view')).toBe('day-planner');
	await expect(calendar.part('day')).toHaveAttribute('data-date', '2026-05-14');
});

test('the add button and an empty day create at a free hour, where allowed', async ({
	calendar,
	page
}) => {
	await calendar.mount(
		(_, log, events) => ({ events, oneventcreate: log('create'), disabledDates: ['2026-05-17'] }),
		{ data: events, component: 'MobileWeek' }
	);
	const add = page.getByRole('button', { name: /^New event/ });
	await expect(add).toHaveCount(6);
	await add.nth(2).tap();
	const { x, y } = await pointAt(calendar.day('2026-05-14').getByText('No events'));
	await page.touchscreen.tap(x, y);
	await expect
		.poll(async () => (await calendar.calls('create')).map(([{ start }]) => start.toISOString()))
		.toEqual(['2026-05-13T12:00:00.000Z', '2026-05-14T09:00:00.000Z']);
	await calendar.set({ readOnly: true });
	await expect(add).toHaveCount(0);
});

test('a long press moves an event to another day, and a swipe pages', async ({
	calendar,
	page
}) => {
	await calendar.mount((_, log, events) => ({ events, oneventmove: log('move') }), {
		data: events
	});
	const fingers = await fingersOn(page);
	const target = await pointAt(calendar.day('2026-05-14'));
	await fingers.hold(await pointAt(calendar.event('Review')));
	await fingers.moveTo(target);
	await expect(calendar.day('2026-05-14').locator('[data-dragging]')).toContainText('Review');
	await fingers.up();
	await expect
		.poll(async () => (await calendar.calls('move'))[0]?.slice(1))
		.toEqual([new Date('2026-05-14T11:00Z'), new Date('2026-05-14T12:00Z')]);
	await withoutTimers(page);
	await fingers.down({ x: 300, y: target.y });
	await fingers.moveTo({ x: 60, y: target.y });
	await fingers.up();
	await expect(calendar.day('2026-05-18')).toBeInViewport();
});

test('a day that slots close wholly offers no adding', async ({ calendar, page }) => {
	const blockedSlots = [
		{ start: 12, end: 24, day: [4, 5] },
		{ start: 0, end: 12, day: 4 }
	];
	await calendar.mount({ events, blockedSlots });
	await expect(page.getByRole('button', { name: 'New event, Friday' })).toHaveCount(1);
	await expect(page.getByRole('button', { name: 'New event, Thursday' })).toHaveCount(0);
});
