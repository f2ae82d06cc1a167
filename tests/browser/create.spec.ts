import { at, changes, inStrip, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const click = async (calendar, place, options?) => {
	const { x, y } = await place;
	await calendar.page.mouse.click(x, y, options);
};

test('clicks and drags make events in the grid and the strip', async ({ calendar }) => {
	await mountPlanner(calendar);
	await click(calendar, at(calendar, '11T09:05'));
	await click(calendar, at(calendar, '12T09:05'), { clickCount: 2 });
	await calendar.drag(at(calendar, '13T09:00'), at(calendar, '13T11:30'));
	await calendar.drag(at(calendar, '14T15:00'), at(calendar, '14T13:00'));
	await calendar.drag(at(calendar, '15T21:00'), at(calendar, '16T03:00'));
	await click(calendar, inStrip(calendar, '11'));
	await calendar.drag(inStrip(calendar, '15'), inStrip(calendar, '13'));
	expect(await changes(calendar)).toEqual([
		'create 11T09:00 11T10:00',
		'create 12T09:00 12T10:00',
		'create 13T09:00 13T11:30',
		'create 14T13:00 14T15:00',
		'create 15T21:00 16T03:00',
		'create 11 12',
		'create 13 16'
	]);
	await expect(calendar.part('event')).toHaveCount(8);
});

test('with oneventcreate the app gets instants and makes the event', async ({ calendar }) => {
	await mountPlanner(calendar, { timezone: 'Asia/Kathmandu' });
	await calendar.set((_, log) => ({ oneventcreate: log('create') }));
	await click(calendar, at(calendar, '12T09:05'));
	await calendar.drag(at(calendar, '13T12:00'), at(calendar, '13T14:00'));
	expect((await calendar.calls('create')).flat()).toEqual([
		{ start: new Date('2026-05-12T03:15Z'), end: new Date('2026-05-12T04:15Z'), allDay: false },
		{ start: new Date('2026-05-13T06:15Z'), end: new Date('2026-05-13T08:15Z'), allDay: false }
	]);
	await expect(calendar.part('event')).toHaveCount(0);
});

test('drags snap to snapInterval', async ({ calendar }) => {
	await mountPlanner(calendar);
	for (const [day, snapInterval] of Object.entries({ 11: 5, 12: 15, 13: 30, 14: 60 })) {
		await calendar.set({ snapInterval });
		await calendar.drag(at(calendar, `${day}T09:22`), at(calendar, `${day}T11:40`));
	}
	expect(await changes(calendar)).toEqual([
		'create 11T09:20 11T11:40',
		'create 12T09:15 12T11:45',
		'create 13T09:00 13T11:30',
		'create 14T09:00 14T12:00'
	]);
});

test('Escape, the right button and closing a popover make nothing', async ({ calendar, page }) => {
	const hours = [8, 20];
	await mountPlanner(calendar, { visibleHours: hours, events: [may('a', '11T05:00', '11T06:00')] });
	const point = (time) => at(calendar, time, hours);
	await calendar.drag(point('13T09:00'), point('13T12:00'), { release: false });
	await expect(page.getByText('New event')).toBeVisible();
	await page.keyboard.press('Escape');
	await expect(page.getByText('New event')).toHaveCount(0);
	await page.mouse.up();
	await click(calendar, point('14T09:00'), { button: 'right' });
	await calendar.part('more').click();
	await expect(calendar.event('a')).toBeVisible();
	await click(calendar, point('16T15:00'));
	await expect(calendar.event('a')).toBeHidden();
	await click(calendar, point('15T19:35'));
	expect(await changes(calendar)).toEqual(['create 15T19:30 15T20:00']);
});

test('on clock-change days the wall time under the pointer counts', async ({ calendar }) => {
	for (const date of ['2026-03-29', '2026-10-25']) {
		await mountPlanner(calendar, { timezone: 'Europe/Paris', initialDate: date });
		await calendar.drag(calendar.point(date, '01:00'), calendar.point(date, '05:00'));
		expect((await changes(calendar)).at(-1)).toBe(
			date < '2026-04' ? 'create 29T00:00 29T03:00' : 'create 24T23:00 25T04:00'
		);
	}
});
