import { at, changes, may, mountPlanner } from '../support/editing.js';
import { mountView } from '../support/schedules.js';
import { expect, test } from '../support/test.js';
import { expectSoundEverywhere } from '../support/view-soundness.js';

const events = [may('a', '13T10:00', '13T12:00'), may('b', '13T10:00', '13T11:00')];

test('validRange bounds paging, the keys and edits', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events, validRange: { start: '2026-05-12', end: '2026-05-21' } });
	await expect(calendar.part('prev')).toBeDisabled();
	await expect(calendar.day('2026-05-11')).toHaveAttribute('data-disabled');
	await calendar.drag(calendar.event('a'), at(calendar, '11T11:00'));
	await expect(calendar.part('calendar')).toContainText('Not available');
	await calendar.drag(calendar.event('a'), at(calendar, '12T11:00'));
	expect(await changes(calendar)).toEqual(['move 12T10:00 12T12:00']);
	await calendar.event('a').focus();
	for (const key of ['ArrowLeft', 'ArrowLeft', 'PageUp']) await page.keyboard.press(key);
	await expect(calendar.day('2026-05-13')).toBeVisible();
	await page.evaluate(() => window.harness.instance.engine.view.goTo('2030-01-01'));
	await expect(calendar.day('2026-05-21')).toHaveAttribute('data-disabled');
	await expect(calendar.part('next')).toBeDisabled();
	await calendar.set({ validRange: { start: '2026-06-01', end: '2026-05-01' } });
	await expect(calendar.part('calendar')).toContainText('validRange is');
});

test('scrollTime is the hour that a grid opens on', async ({ calendar, page }) => {
	const props = { events, scrollTime: '05:00', hourHeight: 60, height: 500 };
	const scroller = page.locator('[data-scroller]');
	await mountPlanner(calendar, props);
	expect(Math.abs((await scroller.evaluate((node) => node.scrollTop)) - 300)).toBeLessThan(19);
	await mountPlanner(calendar, props, { component: 'DayTimeline' });
	expect(await scroller.evaluate((node) => node.scrollLeft)).toBe(600);
});

test('eventOrder sorts events that start together', async ({ calendar }) => {
	for (const [view, axis] of [
		['day-planner', 'x'],
		['day-timeline', 'y'],
		['month', 'y'],
		['week-agenda', 'y']
	]) {
		await mountView(calendar, view, { events });
		const isAFirst = async () =>
			(await calendar.event('a').boundingBox())![axis] <
			(await calendar.event('b').boundingBox())![axis];
		expect(await isAFirst(), view).toBe(true);
		await calendar.set(() => ({ eventOrder: (a, b) => b.title.localeCompare(a.title) }));
		expect(await isAFirst(), view).toBe(false);
	}
});

test("week-row is one week in the month's style", async ({ calendar }) => {
	await mountView(calendar, 'week-row', { events });
	await expect(calendar.part('day')).toHaveCount(7);
	await calendar.drag(calendar.event('a'), calendar.day('2026-05-15'));
	expect(await changes(calendar)).toEqual(['move 15T10:00 15T12:00']);
	await expectSoundEverywhere(calendar, 'WeekRow', { events });
});

test('multi-month shows each day once, and events go from month to month', async ({
	calendar,
	page
}) => {
	await mountView(calendar, 'multi-month', { events });
	await expect(calendar.part('day')).toHaveCount(365);
	await expect(calendar.event('a')).toBeInViewport();
	await calendar.drag(calendar.event('a'), calendar.day('2026-06-30'));
	await calendar.event('a').focus();
	await page.keyboard.press('Alt+ArrowRight');
	await expect(calendar.part('month').nth(6).locator('[data-event-id]')).toBeFocused();
	expect(await changes(calendar)).toEqual(['move 30T10:00 30T12:00', 'move 01T10:00 01T12:00']);
});

test('a continuous month scrolls on without a jump and loads as it goes', async ({
	calendar,
	page
}) => {
	const late = { id: 'late', start: '2026-09-10' };
	await mountView(calendar, 'month', { events: [late], continuous: true, height: 600 });
	const continuousScroll = async (top) => {
		await page.locator('[data-scroller]').evaluate((node, top) => node.scrollBy({ top }), top);
		await calendar.settle();
	};
	await expect(calendar.day('2026-05-01')).toBeInViewport({ ratio: 0.9 });
	const before = (await calendar.day('2026-06-10').boundingBox())!.y;
	await continuousScroll(400);
	await expect(calendar.part('title')).toHaveText('June 2026');
	expect(Math.abs((await calendar.day('2026-06-10').boundingBox())!.y + 400 - before)).toBeLessThan(
		2
	);
	for (let step = 0; step < 4; step++) await continuousScroll(350);
	await expect(calendar.event('late')).toBeInViewport();
	await calendar.part('today').click();
	await calendar.part('prev').click();
	await expect(calendar.part('title')).toHaveText('April 2026');
	await expect(calendar.day('2026-04-01')).toBeInViewport({ ratio: 0.9 });
});
