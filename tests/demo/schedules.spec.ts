import { axeViolations } from '../support/axe.js';
import { pointAt } from '../support/calendar-driver.js';
import { slotsOf } from '../support/schedules.js';
import { expect } from '../support/test.js';
import { fingersOn } from '../support/touch.js';
import { test } from './demo-test.js';

test.use({ hasTouch: true, viewport: { width: 1400, height: 900 } });

const eventIn = (calendar, resourceId, title) =>
	slotsOf(calendar, resourceId).getByRole('button', { name: new RegExp(`^${title}`) });

async function open(page, path) {
	await page.goto(path, { waitUntil: 'networkidle' });
	// Only the server's HTML has this mark.
	await page.locator('.dt-scroll-mark').waitFor({ state: 'detached' });
}

/** Moves a box to a resource that is `steps` presses of an arrow away, and keeps its time. */
async function reassign(way, calendar, box, to, arrow, steps = 1) {
	const { page } = calendar;
	if (way === 'keyboard') {
		await box.focus();
		for (let step = 0; step < steps; step++) await page.keyboard.press(`Alt+${arrow}`);
		return;
	}
	const [start, there] = await Promise.all([pointAt(box), pointAt(slotsOf(calendar, to))]);
	const end = /Left|Right/.test(arrow) ? { ...start, x: there.x } : { ...start, y: there.y };
	if (way === 'mouse') return calendar.drag(start, end);
	const fingers = await fingersOn(page);
	await fingers.hold(start);
	await fingers.moveTo(end);
	await fingers.up();
}

const press = (way, target) =>
	way === 'keyboard' ? target.press('Enter') : way === 'touch' ? target.tap() : target.click();

for (const way of ['mouse', 'touch', 'keyboard']) {
	test(`the clinic changes a room, refuses off-hours and books, by ${way}`, async ({
		calendar,
		page
	}) => {
		await open(page, '/clinic');
		await reassign(way, calendar, eventIn(calendar, 'room1', 'Shoulder'), 'room2', 'ArrowRight');
		await expect(eventIn(calendar, 'room2', 'Shoulder')).toHaveAccessibleName(/Physio, Room 2$/);
		await reassign(way, calendar, eventIn(calendar, 'physio', 'Knee'), 'sports', 'ArrowRight');
		await expect(calendar.part('calendar')).toContainText('Outside working hours');
		await expect(eventIn(calendar, 'physio', 'Knee')).toHaveCount(1);
		await press(way, page.getByRole('button', { name: 'Book the next free visit' }));
		await expect(page.getByRole('button', { name: /^New patient/ })).toHaveCount(2);
	});

	test(`the hotel moves a stay and books a night, by ${way}`, async ({ calendar, page }) => {
		await open(page, '/hotel');
		await reassign(way, calendar, calendar.event('choir'), '102', 'ArrowDown');
		await expect(eventIn(calendar, '102', 'Choir')).toBeVisible();
		const { x } = await pointAt(calendar.event('choir'));
		const free = { x: x + 10, y: (await pointAt(slotsOf(calendar, '101'))).y };
		if (way === 'mouse') await page.mouse.click(free.x, free.y);
		else if (way === 'touch') await page.touchscreen.tap(free.x, free.y);
		else for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key);
		await page.getByRole('dialog').getByLabel('Title').fill('Walk-in');
		await press(way, page.getByRole('button', { name: 'Save' }));
		await expect(eventIn(calendar, '101', 'Walk-in')).toHaveAccessibleName(/All day/);
	});

	test(`the rota fills a shift, refuses leave and folds a ward, by ${way}`, async ({
		calendar,
		page
	}) => {
		await open(page, '/rota');
		const unfilled = eventIn(calendar, 'emergency', 'Unfilled');
		const tonight = (await unfilled.getAttribute('data-event-id'))!.split(' ')[1];
		// Alt stays down, so that the shift passes those who are already working.
		if (way === 'keyboard') {
			await unfilled.focus();
			await page.keyboard.down('Alt');
			for (let step = 0; step < 4; step++) await page.keyboard.press('ArrowDown');
			await page.keyboard.up('Alt');
		} else await reassign(way, calendar, unfilled, 'bank', 'ArrowDown');
		await expect(eventIn(calendar, 'bank', 'Unfilled')).toHaveAccessibleName(/20:00 – 07:00/);
		await reassign(way, calendar, calendar.event(`midwife1 ${tonight}`), 'midwife2', 'ArrowDown');
		await expect(calendar.part('calendar')).toContainText('Not available: Leave');
		await press(way, page.getByRole('button', { name: 'Emergency', exact: true }));
		await expect(calendar.part('resource')).toHaveCount(4);
	});
}

for (const colorScheme of ['light', 'dark'] as const) {
	test(`the three schedules pass axe, ${colorScheme}`, async ({ page }) => {
		await page.emulateMedia({ colorScheme });
		for (const path of ['/clinic', '/hotel', '/rota']) {
			await open(page, path);
			expect.soft(await axeViolations(page), path).toEqual([]);
		}
	});
}
