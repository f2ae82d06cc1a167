import { pointAt } from '../support/calendar-driver.js';
import { changes, edge, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const mountMonth = (calendar, props = {}) => mountPlanner(calendar, { view: 'month', ...props });
const day = (calendar, date) => calendar.day(`2026-05-${date}`);
const crowd = Array.from({ length: 8 }, (_, n) => may(`c${n}`, `20T1${n}:00`, `20T1${n}:30`));

test('the mouse creates, moves and resizes, also across weeks', async ({ calendar, page }) => {
	await mountMonth(calendar, { events: [may('a', '05T10:00', '05T11:00'), may('b', '22', '24')] });
	await calendar.drag(day(calendar, '12'), day(calendar, '14'));
	await day(calendar, '18').click();
	await calendar.drag(calendar.event('a'), day(calendar, '28'));
	await calendar.drag(edge(calendar, 'b', 'right'), day(calendar, '26'), { release: false });
	await expect(page.locator('[data-dragging]')).toHaveCount(2);
	await page.mouse.up();
	await expect
		.poll(() => changes(calendar))
		.toEqual(['create 12 15', 'create 18 19', 'move 28T10:00 28T11:00', 'resize 22 27']);
	await expect(calendar.event('b')).toHaveCount(2);
});

test('right to left, two cells to the left of Tuesday is Thursday', async ({ calendar }) => {
	await mountMonth(calendar, { dir: 'rtl', events: [may('a', '12T10:00', '12T11:00')] });
	const from = await pointAt(calendar.event('a'));
	const { width } = await day(calendar, '12').boundingBox();
	await calendar.drag(from, { ...from, x: from.x - 2 * width });
	expect(await changes(calendar)).toEqual(['move 14T10:00 14T11:00']);
});

test('the keyboard creates, moves, resizes and deletes', async ({ calendar, page }) => {
	await mountMonth(calendar, { events: [may('a', '13', '14')] });
	await page.locator('[data-cursor]').focus();
	const press = async (...keys) => {
		for (const key of keys) await page.keyboard.press(key);
	};
	await press('ArrowDown', 'Alt+ArrowDown', 'Alt+Shift+ArrowRight');
	await expect(calendar.event('a')).toBeFocused();
	await press('Delete', 'ArrowRight', 'Shift+ArrowRight', 'Enter');
	await expect
		.poll(() => changes(calendar))
		.toEqual(['move 20 21', 'resize 20 22', 'delete 20 22', 'create 21 23']);
});

test('"+5 more" lists the day, gives the focus back, and lets an event be dragged out', async ({
	calendar,
	page
}) => {
	await mountMonth(calendar, { events: crowd, maxEventsPerDay: 3, height: 500 });
	await expect(calendar.part('event')).toHaveCount(3);
	const more = page.getByRole('button', { name: '+5 more' });
	const list = page.getByRole('dialog', { name: 'Wednesday, May 20' });
	await more.press('Enter');
	await expect(list).toBeVisible();
	await page.keyboard.press('Tab');
	await expect(list.getByRole('button', { name: /^c0/ })).toBeFocused();
	await page.keyboard.press('Escape');
	await expect(list).toBeHidden();
	await expect(more).toBeFocused();
	await more.click();
	await calendar.drag(list.getByRole('button', { name: /^c6/ }), day(calendar, '04'));
	expect(await changes(calendar)).toEqual(['move 04T16:00 04T16:30']);
});

test('as many lines show as fit, at any height', async ({ calendar }) => {
	await mountMonth(calendar, { events: crowd });
	const counts = [];
	for (const height of [860, 600, 'auto']) {
		await calendar.set({ height });
		const shown = await calendar.part('event').count();
		await expect(calendar.part('more')).toHaveText(`+${8 - shown} more`);
		const more = await calendar.part('more').boundingBox();
		const cell = await day(calendar, '20').boundingBox();
		const spare = cell.y + cell.height - more.y - more.height;
		expect(spare).toBeGreaterThanOrEqual(0);
		expect(spare).toBeLessThan(24);
		counts.push(shown);
	}
	expect(counts).toEqual([4, 2, 3]);
});

test('the days are right over a clock change, a new year and in other calendars', async ({
	calendar,
	page
}) => {
	const weekly = { id: 'w', title: 'Class', start: '2026-10-05T00:30', rrule: 'FREQ=WEEKLY' };
	await calendar.mount(
		{ events: [weekly], timezone: 'Europe/Warsaw', currentDate: '2026-10-01' },
		{ component: 'MonthGrid' }
	);
	await expect(calendar.day('2026-10-25')).toHaveCount(1);
	await expect(calendar.part('day')).toHaveCount(35);
	const lefts = await calendar
		.part('event')
		.evaluateAll((nodes) => nodes.map((node) => node.offsetLeft < 10));
	expect(lefts).toEqual([true, true, true, true]);

	await calendar.set({ currentDate: '2027-01-10', showWeekNumbers: true, hideDays: [6, 7] });
	await expect(page.getByText(/^W\d+$/)).toHaveText(['W53', 'W1', 'W2', 'W3', 'W4']);
	await expect(calendar.part('day')).toHaveCount(25);

	await calendar.set({ currentDate: '2026-03-25', locale: 'fa-IR', hideDays: [] });
	const inside = page.locator('[data-part="day"]:not([data-outside])');
	await expect(inside).toHaveCount(31);
	await expect(inside.first()).toHaveAttribute('data-date', '2026-03-21');
	await expect(inside.first()).toHaveText('۱');
});

test.describe('on a phone', () => {
	test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

	test('a long press moves, and a date or "+N" lists its day', async ({ calendar, page }) => {
		await mountMonth(calendar, {
			events: [may('a', '12T10:00', '12T11:00'), ...crowd],
			height: 640
		});
		const session = await page.context().newCDPSession(page);
		const touch = (type, ...touchPoints) =>
			session.send('Input.dispatchTouchEvent', { type, touchPoints });
		await touch('touchStart', await pointAt(calendar.event('a')));
		await page.locator('[data-dragging]').waitFor();
		await touch('touchMove', await pointAt(day(calendar, '14')));
		await touch('touchMove', await pointAt(day(calendar, '22')));
		await touch('touchEnd');
		await expect.poll(() => changes(calendar)).toEqual(['move 22T10:00 22T11:00']);

		for (const text of ['20', /^\+\d$/]) {
			await day(calendar, '20').getByText(text).tap();
			await expect(page.getByRole('dialog').getByRole('button')).toHaveCount(8);
			await page.keyboard.press('Escape');
		}
		expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
	});
});

test('the keyboard starts beside a hidden day, and pages within the months', async ({
	calendar,
	page
}) => {
	await calendar.mount({ events: [], view: 'month', hideDays: [6, 7], initialDate: '2026-08-29' });
	const cursor = page.locator('[data-cursor]');
	await expect(cursor).toHaveAccessibleName(/August 31/);
	await cursor.press('PageDown');
	await expect(cursor).toHaveAccessibleName(/September 29/);
});

test('the focus goes with an event that the keyboard moves out of "+5 more"', async ({
	calendar,
	page
}) => {
	await mountMonth(calendar, { events: crowd, maxEventsPerDay: 3, height: 500 });
	await calendar.part('more').press('Enter');
	await calendar.event('c6').press('Alt+ArrowRight');
	await expect(calendar.event('c6')).toBeFocused();
	await page.keyboard.press('Alt+ArrowRight');
	await expect
		.poll(() => changes(calendar))
		.toEqual(['move 21T16:00 21T16:30', 'move 22T16:00 22T16:30']);

	await calendar.part('more').press('Enter');
	await calendar.event('c5').focus();
	for (const key of ['Alt', 'ArrowUp', 'ArrowUp']) await page.keyboard.down(key);
	for (const key of ['ArrowUp', 'Alt']) await page.keyboard.up(key);
	await expect.poll(async () => (await changes(calendar)).at(-1)).toBe('move 06T15:00 06T15:30');
});

test('steps of an occurrence out of "+N more" add up', async ({ calendar, page }) => {
	const series = may('s', '20T19:00', '20T19:30', { rrule: 'FREQ=YEARLY' });
	await mountMonth(calendar, { events: [...crowd, series], maxEventsPerDay: 3, height: 500 });
	await calendar.part('more').press('Enter');
	await page.getByRole('dialog').getByRole('button', { name: /^s/ }).focus();
	await page.keyboard.down('Alt');
	for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
	await page.keyboard.up('Alt');
	await page.getByRole('button', { name: 'This event' }).click();
	await expect.poll(() => changes(calendar)).toEqual(['move 22T19:00 22T19:30']);
});

test('a bar gives way to "+N more" only on the crowded day', async ({ calendar }) => {
	const events = [may('a', '04', '09'), may('b', '04', '09'), may('lunch', '06T12:00', '06T13:00')];
	await mountMonth(calendar, { events, height: 500 });
	await expect(calendar.part('more')).toHaveText(['+2 more']);
	const pieces = await calendar
		.event('b')
		.evaluateAll((all) => all.map(({ dataset }) => dataset.cut));
	expect(pieces).toEqual(['end', 'start']);
	const { y } = await pointAt(calendar.event('b').last());
	await calendar.drag({ ...(await pointAt(day(calendar, '08'))), y }, day(calendar, '15'));
	expect(await changes(calendar)).toEqual(['move 11 16']);
});
