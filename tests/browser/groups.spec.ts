import { at, changes, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const events = [
	may('a', '13T10:00', '13T11:00'),
	may('b', '15T10:00', '15T11:00'),
	may('c', '20T10:00', '20T11:00'),
	may('d', '21T10:00', '21T11:00')
];

async function select(calendar, ...ids) {
	for (const id of ids) await calendar.event(id).click({ modifiers: ['Shift'] });
}

test('a group does not take in what was selected on another page', async ({ calendar }) => {
	await mountPlanner(calendar, { events });
	await calendar.event('a').click();
	await calendar.part('next').click();
	await select(calendar, 'c', 'd');
	await calendar.drag(calendar.event('c'), at(calendar, '20T14:30'));
	await expect
		.poll(() => changes(calendar))
		.toEqual(['move 20T14:00 20T15:00', 'move 21T14:00 21T15:00']);
});

test('a group leaves behind what a filter hides', async ({ calendar }) => {
	await mountPlanner(calendar, { events });
	await select(calendar, 'a', 'b');
	await calendar.set({ search: 'a' });
	await calendar.drag(calendar.event('a'), at(calendar, '13T14:30'));
	await expect.poll(() => changes(calendar)).toEqual(['move 13T14:00 13T15:00']);
});

for (const view of ['week-planner', 'week-agenda']) {
	test(`Delete on a locked member deletes the rest of its group, in the ${view}`, async ({
		calendar,
		page
	}) => {
		const locked = { ...events[1], editable: false };
		await mountPlanner(calendar, {
			view,
			events: [events[0], locked, may('e', '16T10:00', '16T11:00')]
		});
		await select(calendar, 'a', 'b');
		await page.keyboard.press('Delete');
		await expect(calendar.event('a')).toHaveCount(0);
		await expect(calendar.event('b')).toBeFocused();
	});
}

test('a group steps over hidden days', async ({ calendar }) => {
	await mountPlanner(calendar, { events, hideDays: [6, 7] });
	await select(calendar, 'a', 'b');
	await calendar.drag(calendar.event('a'), at(calendar, '14T10:30'));
	await expect
		.poll(() => changes(calendar))
		.toEqual(['move 14T10:00 14T11:00', 'move 18T10:00 18T11:00']);
});

test('a copy by keyboard takes the group, and passes the events in its way', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { events, view: 'month' });
	await select(calendar, 'b', 'a');
	for (const key of ['Control+c', 'ArrowDown', 'ArrowDown', 'Enter'])
		await page.keyboard.press(key);
	await expect
		.poll(() => changes(calendar))
		.toEqual(['create 27T10:00 27T11:00', 'create 29T10:00 29T11:00']);
});
