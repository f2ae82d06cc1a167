import { at, changes, edge, inStrip, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const events = [may('a', '13T10:00', '13T12:00')];

test('readOnly, also from mid-drag, and a missing write method stop edits', async ({
	calendar,
	page
}) => {
	const tryAll = async () => {
		await calendar.drag(calendar.event('a'), at(calendar, '15T15:00'));
		await calendar.drag(edge(calendar, 'a', 'bottom'), at(calendar, '13T15:00'));
		await calendar.drag(at(calendar, '12T09:00'), at(calendar, '12T11:00'));
		await calendar.event('a').click();
	};
	await mountPlanner(calendar, { events });
	await calendar.drag(calendar.event('a'), at(calendar, '15T15:00'), { release: false });
	await calendar.set({ readOnly: true });
	await page.mouse.up();
	await tryAll();
	await calendar.set(
		(_, __, all) => ({ readOnly: false, adapter: { fetchEvents: async () => all } }),
		events
	);
	await tryAll();
	expect(await changes(calendar)).toEqual([]);
	expect(await calendar.calls('oneventclick')).toHaveLength(2);
});

test('dragging a locked event neither moves it nor makes another', async ({ calendar }) => {
	await mountPlanner(calendar, { events: [{ ...events[0], editable: false }] });
	await calendar.drag(calendar.event('a'), at(calendar, '15T15:00'));
	await calendar.drag(at(calendar, '13T10:20'), at(calendar, '13T11:40'));
	expect(await changes(calendar)).toEqual([]);
	expect(await calendar.calls('oneventclick')).toEqual([]);
});

test('closed time takes nothing and says why', async ({ calendar, page }) => {
	await mountPlanner(calendar, {
		events,
		blockedSlots: [{ start: 14, end: '3:00 PM', label: 'Cleaning' }],
		disabledDates: ['2026-05-15']
	});
	await calendar.drag(calendar.event('a'), at(calendar, '14T14:30'), { release: false });
	await expect(page.locator('[data-invalid]')).toBeVisible();
	await page.mouse.up();
	await expect(calendar.part('error')).toContainText('Cleaning');
	await calendar.drag(calendar.event('a'), at(calendar, '15T09:00'));
	await calendar.drag(calendar.event('a'), inStrip(calendar, '15'));
	await calendar.drag(edge(calendar, 'a', 'bottom'), at(calendar, '13T16:00'));
	for (const time of ['12T14:20', '15T09:00', '12T13:35']) {
		const { x, y } = await at(calendar, time);
		await page.mouse.click(x, y);
	}
	expect(await changes(calendar)).toEqual(['create 12T13:30 12T14:00']);
});

test('minDuration and maxDuration bound creating and resizing', async ({ calendar }) => {
	await mountPlanner(calendar, { events, minDuration: 90, maxDuration: 180 });
	await calendar.drag(at(calendar, '11T09:00'), at(calendar, '11T09:30'));
	await calendar.drag(at(calendar, '12T09:00'), at(calendar, '12T18:00'));
	await calendar.drag(edge(calendar, 'a', 'bottom'), at(calendar, '13T18:00'));
	await calendar.drag(edge(calendar, 'a', 'top'), at(calendar, '13T12:45'));
	expect(await changes(calendar)).toEqual([
		'create 11T09:00 11T10:30',
		'create 12T09:00 12T12:00',
		'resize 13T10:00 13T13:00',
		'resize 13T11:30 13T13:00'
	]);
});

test('a move stays within visibleHours', async ({ calendar }) => {
	const hours = [8, 18];
	await mountPlanner(calendar, { events, visibleHours: hours });
	await calendar.drag(at(calendar, '13T11:30', hours), at(calendar, '14T08:15', hours));
	await calendar.drag(at(calendar, '14T08:30', hours), at(calendar, '14T22:00', hours));
	expect(await changes(calendar)).toEqual(['move 14T08:00 14T10:00', 'move 14T17:30 14T19:30']);
});
