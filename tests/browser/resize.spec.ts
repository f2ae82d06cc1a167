import { at, changes, edge, inStrip, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

test('both ends resize, and never cross', async ({ calendar }) => {
	await mountPlanner(calendar, { events: [may('a', '13T10:00', '13T12:00')] });
	await calendar.drag(edge(calendar, 'a', 'bottom'), at(calendar, '13T14:30'));
	await calendar.drag(edge(calendar, 'a', 'top'), at(calendar, '13T08:15'));
	await calendar.drag(edge(calendar, 'a', 'bottom'), at(calendar, '13T05:00'));
	expect(await changes(calendar)).toEqual([
		'resize 13T10:00 13T14:30',
		'resize 13T08:15 13T14:30',
		'resize 13T08:15 13T08:30'
	]);
	expect(await calendar.calls('oneventmove')).toHaveLength(3);
});

test('pulling the end of a second piece leaves the start', async ({ calendar }) => {
	await mountPlanner(calendar, { events: [may('a', '13T21:00', '14T03:00')] });
	await calendar.drag(edge(calendar, 'a', 'bottom'), at(calendar, '14T04:00'));
	expect(await changes(calendar)).toEqual(['resize 13T21:00 14T04:00']);
});

test('a scroll while an end is held stays', async ({ calendar, page }) => {
	const events = [may('a', '13T10:00', '13T12:00')];
	await mountPlanner(calendar, { events, height: 600, hourHeight: 56 });
	const top = () => page.locator('.dt-planner').evaluate((box) => box.scrollTop);
	const before = await top();
	await calendar.drag(edge(calendar, 'a', 'bottom'), at(calendar, '13T13:00'), { release: false });
	await page.mouse.wheel(0, 280);
	await expect.poll(top).toBe(before + 280);
	await page.mouse.up();
	expect(await changes(calendar)).toEqual(['resize 13T10:00 13T18:00']);
	expect(await top()).toBe(before + 280);
});

test('bars resize by days', async ({ calendar }) => {
	await mountPlanner(calendar, {
		events: [may('a', '13', '14'), may('b', '11T09:00', '12T17:00')]
	});
	await calendar.drag(edge(calendar, 'a', 'right'), at(calendar, '15T03:00'));
	await calendar.drag(edge(calendar, 'a', 'left'), inStrip(calendar, '17'));
	await calendar.drag(edge(calendar, 'b', 'right'), inStrip(calendar, '14'));
	expect(await changes(calendar)).toEqual([
		'resize 13 16',
		'resize 15 16',
		'resize 11T09:00 14T17:00'
	]);
});
