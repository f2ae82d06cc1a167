import { at, changes, edge, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const events = [may('a', '13T09:00', '13T10:00')];

test('a drag ends cleanly when the layout becomes the phone’s', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	await calendar.drag(calendar.event('a'), at(calendar, '14T12:00'), { release: false });
	await calendar.set({ mobile: true });
	await page.mouse.up();
	await expect(page.locator('[data-dragging]')).toHaveCount(0);
	expect(await changes(calendar)).toEqual([]);
});

test('a resize keeps the other edge as it has become meanwhile', async ({ calendar, page }) => {
	await calendar.mount({ events, height: 860, hourHeight: 28 });
	await calendar.drag(edge(calendar, 'a', 'bottom'), at(calendar, '13T12:00'), {
		release: false
	});
	await calendar.set({ events: [may('a', '13T08:00', '13T10:00')] });
	await page.mouse.up();
	await expect(calendar.event('a')).toHaveAccessibleName(/8:00.AM – 12:00.PM/);
});

test('a held key saves nothing once the calendar is read-only', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	await calendar.event('a').focus();
	for (const key of ['Alt', 'ArrowDown', 'ArrowDown']) await page.keyboard.down(key);
	await expect(page.locator('[data-dragging]')).toHaveCount(1);
	await calendar.set({ readOnly: true });
	for (const key of ['ArrowDown', 'Alt']) await page.keyboard.up(key);
	await expect(page.locator('[data-dragging]')).toHaveCount(0);
	expect(await changes(calendar)).toEqual(['move 13T09:15 13T10:15']);
});

test('the focus stays on its event when the layout becomes the phone’s', async ({ calendar }) => {
	await mountPlanner(calendar, { events: [may('a', '13T14:00', '13T15:00')] });
	await calendar.event('a').focus();
	await calendar.set({ mobile: true });
	await expect(calendar.event('a')).toBeFocused();
});
