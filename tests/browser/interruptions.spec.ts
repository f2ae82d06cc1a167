import { at, changes, edge, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const events = [may('a', '13T09:00', '13T10:00')];

test('a drag ends cleanly when the layout becomes the phone’s', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	await calendar.drag(calendar.event('a'), at(calendar, '14T12:00'), { release: false });
	await expect(page.locator('[data-dragging]')).toHaveCount(1);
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

test('Delete spares a selected event that is no longer on screen', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events: [...events, may('b', '20T09:00', '20T10:00')] });
	await calendar.event('a').click();
	await calendar.part('next').click();
	await calendar.event('b').click({ modifiers: ['Shift'] });
	await page.keyboard.press('Delete');
	await expect.poll(() => changes(calendar)).toEqual(['delete 20T09:00 20T10:00']);
});

test('the focus stays on Undo as it becomes Redo', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	await calendar.event('a').press('Delete');
	await page.getByRole('button', { name: 'Undo' }).press('Enter');
	await expect(page.getByRole('button', { name: 'Redo' })).toBeFocused();
});

test('the focus on a heading leaves the hours where they are', async ({ calendar, page }) => {
	const resources = [{ id: 'r', label: 'Court', group: 'Tennis' }];
	await calendar.mount({ events, resources, view: 'day-planner' });
	const top = () => page.locator('[data-scroller]').evaluate((one) => one.scrollTop);
	const before = await top();
	await calendar.event('a').press('Shift+Tab');
	await expect(page.getByRole('button', { name: 'Tennis' })).toBeFocused();
	expect([before > 0, await top()]).toEqual([true, before]);
});

test('nothing can be typed into the editor while it saves', async ({ calendar, page }) => {
	await calendar.mount(
		(_, __, events) => ({ events, oneventchange: () => new Promise(() => {}) }),
		{ data: events }
	);
	await calendar.event('a').click();
	await page.getByLabel('Title').fill('Yoga');
	await page.keyboard.press('Enter');
	await page.keyboard.type('late');
	await expect(page.getByLabel('Title')).toHaveValue('Yoga');
});

for (const [title, saved] of [
	['a', ['move 13T12:00 13T13:00']],
	['Other room', []]
])
	test(`a drag into a new adapter whose event is "${title}" saves ${saved.length}`, async ({
		calendar,
		page
	}) => {
		const event = may('a', '13T10:00', '13T11:00');
		await mountPlanner(calendar, { events: [event] });
		await calendar.drag(calendar.event('a'), at(calendar, '13T12:30'), { release: false });
		await calendar.set(
			({ createMemoryAdapter }, _, one) => ({ adapter: createMemoryAdapter([one]) }),
			{ ...event, title }
		);
		await page.mouse.up();
		await expect(calendar.part(saved.length ? 'toast' : 'error')).toBeVisible();
		expect(await changes(calendar)).toEqual(saved);
	});
