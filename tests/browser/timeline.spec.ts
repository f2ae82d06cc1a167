import { changes, edge, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';
import { fingersOn, withoutTimers } from '../support/touch.js';
import { expectSoundEverywhere } from '../support/view-soundness.js';

const events = [
	may('trip', '12', '14'),
	may('talk', '13T10:00', '13T12:00'),
	may('Quick word', '13T13:00', '13T13:15'),
	may('dawn', '13T05:00', '13T06:00')
];
const day = { component: 'DayTimeline' };
const week = { component: 'WeekTimeline' };
const props = { events, height: 400, hourHeight: 56, visibleHours: [8, 18] };

/** The point of an hour of a day of May, low in the row, where no event is. */
async function at(calendar, date, hour, dir = 'ltr') {
	const { x, y, width, height } = await calendar.day(`2026-05-${date}`).boundingBox();
	const fraction = (hour - 8) / 10;
	return { x: x + width * (dir === 'rtl' ? 1 - fraction : fraction), y: y + height - 40 };
}

for (const dir of ['ltr', 'rtl']) {
	test(`the mouse creates, moves and resizes, ${dir}`, async ({ calendar }) => {
		await mountPlanner(calendar, { ...props, dir }, day);
		await calendar.drag(calendar.event('talk'), at(calendar, 13, 10, dir));
		const end = edge(calendar, 'talk', dir === 'rtl' ? 'left' : 'right');
		await calendar.drag(end, at(calendar, 13, 11.5, dir));
		await calendar.drag(at(calendar, 13, 15.1, dir), at(calendar, 13, 17, dir));
		expect(await changes(calendar)).toEqual([
			'move 13T09:00 13T11:00',
			'resize 13T09:00 13T11:30',
			'create 13T15:00 13T17:00'
		]);
	});

	test(`Ctrl+wheel zooms around the pointer, ${dir}`, async ({ calendar, page }) => {
		await mountPlanner(calendar, { ...props, dir }, week);
		const { x, y } = await at(calendar, 13, 15, dir);
		await page.mouse.move(x, y);
		await page.keyboard.down('Control');
		for (let turn = 0; turn < 3; turn++) await page.mouse.wheel(0, -100);
		await expect
			.poll(async () => (await calendar.day('2026-05-13').boundingBox()).width)
			.toBeGreaterThan(900);
		expect(Math.abs((await at(calendar, 13, 15, dir)).x - x)).toBeLessThan(4);
	});
}

test('the keyboard moves, resizes, deletes and creates', async ({ calendar, page }) => {
	await mountPlanner(calendar, props, week);
	await calendar.event('talk').focus();
	for (const key of ['Alt+ArrowRight', 'Alt+Shift+ArrowRight', 'Alt+ArrowDown', 'Delete']) {
		await page.keyboard.press(key);
	}
	for (const key of ['ArrowRight', 'Shift+ArrowRight', 'Enter']) await page.keyboard.press(key);
	await expect
		.poll(() => changes(calendar))
		.toEqual([
			'move 13T10:15 13T12:15',
			'resize 13T10:15 13T12:30',
			'move 14T10:15 14T12:30',
			'delete 14T10:15 14T12:30',
			'create 14T10:30 14T11:45'
		]);
});

test('a week opens at now, keeps titles in sight, and names what it leaves out', async ({
	calendar,
	page
}) => {
	const blockedSlots = [{ start: 16, end: 17, day: 3 }];
	await mountPlanner(calendar, { ...props, blockedSlots }, week);
	await expect(calendar.part('now')).toBeInViewport();
	expect((await calendar.part('now').boundingBox())!.x + 1).toBeCloseTo(
		(await at(calendar, 13, 10.5)).x,
		0
	);
	expect((await calendar.part('blocked').boundingBox())!.x).toBeCloseTo(
		(await at(calendar, 13, 16)).x,
		0
	);
	expect((await calendar.event('trip').boundingBox())!.x).toBeLessThan(0);
	await expect(page.getByText('trip')).toBeInViewport({ ratio: 1 });
	const cut = await page.getByText('Quick word').evaluate((e) => e.scrollWidth - e.clientWidth);
	expect(cut).toBe(0);
	await page.getByText('Quick word').click();
	expect(await calendar.calls('oneventclick')).toMatchObject([[{ id: 'Quick word' }]]);
	await page.getByRole('button', { name: '1 earlier' }).click();
	await expect(calendar.event('dawn')).toBeVisible();
});

test('an all-day bar moves by days, and the edge scrolls', async ({ calendar, page }) => {
	await mountPlanner(calendar, props, week);
	const { y } = await edge(calendar, 'trip', 'middle');
	await calendar.drag({ ...(await at(calendar, 13, 12)), y }, at(calendar, 14, 9));
	await calendar.drag(calendar.event('talk'), { x: 1270, y: 250 }, { release: false });
	await expect(calendar.day('2026-05-17')).toBeInViewport({ ratio: 0.9 });
	await page.mouse.up();
	expect(await changes(calendar)).toEqual(['move 13 15', expect.stringMatching(/^move 17T/)]);
});

test.describe('on a phone', () => {
	test.use({ hasTouch: true, viewport: { width: 360, height: 700 } });

	test('a long press moves and resizes, and a tap creates', async ({ calendar, page }) => {
		await mountPlanner(calendar, props, week);
		const fingers = await fingersOn(page);
		for (const [side, hour] of [
			['middle', 10],
			['right', 12]
		] as const) {
			await fingers.hold(await edge(calendar, 'talk', side));
			await fingers.moveTo(await at(calendar, 13, hour));
			await fingers.up();
			await calendar.settle();
		}
		const { x, y } = await at(calendar, 13, 12.6);
		await page.touchscreen.tap(x, y);
		await expect
			.poll(() => changes(calendar))
			.toEqual(['move 13T09:00 13T11:00', 'resize 13T09:00 13T12:00', 'create 13T12:30 13T13:30']);
	});

	test('a pinch zooms around the fingers', async ({ calendar, page }) => {
		await mountPlanner(calendar, props, week);
		await withoutTimers(page);
		const fingers = await fingersOn(page);
		const { x, y } = await at(calendar, 13, 12);
		await fingers.down({ x: x - 30, y }, { x: x + 30, y });
		await fingers.moveTo({ x: x - 60, y }, { x: x + 60, y });
		await fingers.up();
		await expect
			.poll(async () => (await calendar.day('2026-05-13').boundingBox()).width)
			.toBeCloseTo(1120, -1);
		expect(Math.abs((await at(calendar, 13, 12)).x - x)).toBeLessThan(4);
	});
});

test('both are sound at every size', async ({ calendar }) => {
	await expectSoundEverywhere(calendar, 'DayTimeline', { events });
	await expectSoundEverywhere(calendar, 'WeekTimeline', props);
});

test('zooming out of a timeline that is stretched to fit leaves hourHeight alone', async ({
	calendar
}) => {
	await mountPlanner(calendar, { ...props, visibleHours: [9, 13] }, day);
	await calendar
		.event('talk')
		.dispatchEvent('wheel', { ctrlKey: true, deltaY: 100, bubbles: true });
	await calendar.set({ visibleHours: [0, 24] });
	expect((await calendar.day('2026-05-13').boundingBox()).width).toBeCloseTo(24 * 112, -1);
});

test('a label gives the start alone where the end would be cut off', async ({ calendar, page }) => {
	const events = [may('Call', '13T10:15', '13T10:30'), may('Fair', '13T11:00', '13T15:00')];
	for (const [locale, texts] of [
		['en-US', ['10:15 AM', '11 AM – 3 PM']],
		['de', ['10:15', '11:00 – 15:00']]
	]) {
		await mountPlanner(calendar, { ...props, events, locale }, day);
		const notes = page.locator('.dt-bar-note');
		await expect(notes).toHaveText(texts);
		expect(
			await notes.evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth))
		).toEqual([0, 0]);
		await expect(calendar.event('Call')).toHaveAccessibleName(/10:15.* – 10:30/);
	}
});
