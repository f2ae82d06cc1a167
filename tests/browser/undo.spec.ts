import { at, changes, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const events = [
	may('a', '13T10:00', '13T11:00'),
	may('b', '14T12:00', '14T13:00'),
	may('c', '15T09:00', '15T10:00')
];
const boxes = (page) =>
	page.locator('[data-part=event]').evaluateAll((all) =>
		all
			.map((one) => one.ariaLabel.replace(/,.*May (\d+), (\S+).*/, ' $1 $2'))
			.sort()
			.join(', ')
	);
const START = 'a 13 10:00, b 14 12:00, c 15 9:00';

test('keys and the toast undo and redo, and the app hears of each', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	await calendar.drag(calendar.event('a'), at(calendar, '12T08:30'));
	await expect(calendar.part('toast')).toContainText('Moved a');
	for (const [act, expected] of [
		[() => page.keyboard.press('Control+z'), START],
		[() => page.keyboard.press('Meta+Shift+Z'), START.replace('13 10', '12 8')],
		[() => page.getByRole('button', { name: 'Undo' }).click(), START],
		[() => page.getByRole('button', { name: 'Redo' }).click(), START.replace('13 10', '12 8')]
	]) {
		await act();
		await expect.poll(() => boxes(page)).toBe(expected);
	}
	expect((await changes(calendar)).slice(0, 2)).toEqual([
		'move 12T08:00 12T09:00',
		'move 13T10:00 13T11:00'
	]);
});

test('undo goes on past a restored event that got a new id, also from another week', async ({
	calendar,
	page
}) => {
	await calendar.mount(
		(daytide, _, events) => {
			const memory = daytide.createMemoryAdapter(events);
			const createEvent = (event) => memory.createEvent({ ...event, id: undefined });
			return { adapter: { ...memory, createEvent }, height: 860, hourHeight: 28 };
		},
		{ data: events }
	);
	await calendar.event('a').press('Alt+ArrowDown');
	await page.keyboard.press('Delete');
	await expect(calendar.part('toast')).toContainText('Deleted a');
	await page.keyboard.press('Control+z');
	await expect.poll(() => boxes(page)).toContain('a 13 10:15');
	await expect(calendar.event('a')).toHaveCount(0);
	for (const key of [...Array(6).fill('PageDown'), 'Control+z']) await page.keyboard.press(key);
	await calendar.part('today').click();
	await expect.poll(() => boxes(page)).toBe(START);
});

test('a split series is whole again after one undo', async ({ calendar, page }) => {
	await mountPlanner(calendar, {
		events: [may('s', '11T10:00', '11T11:00', { rrule: 'FREQ=DAILY;COUNT=3' })]
	});
	await calendar.drag(at(calendar, '12T10:30'), at(calendar, '12T08:30'));
	await page.getByRole('button', { name: 'This and following' }).click();
	await expect.poll(() => boxes(page)).toBe('s 11 10:00, s 12 8:00, s 13 8:00');
	await page.keyboard.press('Control+z');
	await expect.poll(() => boxes(page)).toBe('s 11 10:00, s 12 10:00, s 13 10:00');
});

test('selected events move and go together, each time as one step', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	await calendar.event('a').click({ modifiers: ['Shift'] });
	await calendar.event('b').click({ modifiers: ['Control'] });
	await calendar.drag(calendar.event('a'), at(calendar, '11T11:30'), { release: false });
	await expect(page.locator('[data-dragging]')).toHaveCount(2);
	await page.mouse.up();
	await expect.poll(() => boxes(page)).toBe('a 11 11:00, b 12 1:00, c 15 9:00');
	await page.keyboard.press('Delete');
	await expect(calendar.part('toast')).toContainText('Deleted 2 events');
	await page.keyboard.press('Control+z');
	await page.keyboard.press('Control+z');
	await expect.poll(() => boxes(page)).toBe(START);
	expect(await calendar.calls('oneventclick')).toEqual([]);
});

test('a drag with Alt, or Ctrl+C and Ctrl+V, leaves the event and makes a copy', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { events });
	await page.keyboard.down('Alt');
	await calendar.drag(calendar.event('a'), at(calendar, '12T08:30'));
	await expect.poll(() => boxes(page)).toBe(`a 12 8:00, ${START}`);
	await page.keyboard.up('Alt');
	await calendar.event('c').press('Control+c');
	for (const key of ['ArrowRight', 'ArrowDown', 'Control+v']) await page.keyboard.press(key);
	await expect
		.poll(() => changes(calendar))
		.toEqual(['create 12T08:00 12T09:00', 'create 16T09:15 16T10:15']);
});

test('a request is dragged in, or carried in by keyboard, but not onto closed time', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { disabledDates: ['2026-05-14'] }, { component: 'Requests' });
	const requests = page.getByRole('listitem');
	await calendar.drag(requests.first(), at(calendar, '14T09:05'));
	await expect(calendar.part('error')).toContainText('Not available');
	await calendar.drag(requests.first(), at(calendar, '12T09:05'));
	await expect(requests).toHaveText(['Squash']);

	await requests.press('Enter');
	await expect(page.locator('[data-dragging]')).toContainText('Squash');
	for (const key of ['ArrowRight', 'Enter', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
	await expect(requests).toHaveCount(0);
	expect(await changes(calendar)).toEqual(['create 12T09:00 12T10:30', 'create 15T10:30 15T11:15']);
	await expect(page.locator('[data-dragging]')).toHaveCount(0);
});

test('a request cannot be brought in again while it is saved, and a retry strikes it', async ({
	calendar,
	page,
	problems,
	restServer
}) => {
	problems.allow(/Failed to load resource/);
	await calendar.mount((daytide) => ({ adapter: daytide.createRestAdapter({ baseUrl: '/api' }) }), {
		component: 'Requests'
	});
	const requests = page.getByRole('listitem');
	restServer.fail({ method: 'POST', times: 1 });
	await calendar.drag(requests.first(), at(calendar, '12T11:05'));
	const held = restServer.hold('POST');
	await page.getByRole('button', { name: 'Retry' }).press('Enter');
	await expect(page.locator('.dt-view :focus')).toHaveCount(1);
	await expect.poll(() => held.length).toBe(1);
	await calendar.drag(requests.first(), at(calendar, '14T11:05'));
	held[0]();
	await expect(requests).toHaveText(['Squash']);
	await expect(calendar.part('event')).toHaveCount(1);
});

test('a click on Undo keeps the focus on the button', async ({ calendar, page }) => {
	await calendar.mount({ events: [may('a', '13T10:00', '13T12:00')] });
	await calendar.event('a').press('Delete');
	await page.getByRole('button', { name: 'Undo' }).click();
	await expect(page.getByRole('button', { name: 'Redo' })).toBeFocused();
});

test('the toast never names a change other than the one that Undo takes back', async ({
	calendar,
	restServer
}) => {
	await calendar.mount((daytide) => ({
		adapter: daytide.createRestAdapter({ baseUrl: '/api' }),
		editor: false
	}));
	const held = restServer.hold('POST');
	await calendar.drag(at(calendar, '12T11:00'), at(calendar, '12T12:00'));
	await calendar.drag(at(calendar, '14T11:00'), at(calendar, '14T12:00'));
	await expect.poll(() => held.length).toBe(2);
	held[0]();
	await expect
		.poll(() => calendar.page.evaluate(() => window.harness.instance.engine.events.canUndo))
		.toBe(true);
	await expect(calendar.part('toast')).toHaveCount(0);
	held[1]();
	await expect(calendar.part('toast')).toBeVisible();
	await calendar.drag(at(calendar, '15T11:00'), at(calendar, '15T12:00'));
	await expect(calendar.part('event')).toHaveCount(3);
	expect(await calendar.part('toast').count()).toBe(0);
});

test('a request stays under the pointer when its list is in a transformed box', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, {}, { component: 'Requests' });
	await page.getByRole('list').evaluate((list) => (list.style.transform = 'translate(30px, 5px)'));
	const request = page.getByRole('listitem').first();
	const box = await request.boundingBox();
	const from = { x: box.x + 10, y: box.y + 5 };
	await calendar.drag(from, { x: from.x + 40, y: from.y }, { release: false });
	expect(await page.locator('li[inert]').boundingBox()).toMatchObject({ x: box.x + 40, y: box.y });
});

test('a change that the app declines does not bring back the toast before it', async ({
	calendar
}) => {
	await mountPlanner(calendar, { events: [may('a', '13T10:00', '13T12:00')] });
	await calendar.drag(calendar.event('a'), at(calendar, '14T11:00'));
	await expect(calendar.part('toast')).toBeVisible();
	await calendar.set(() => ({ oneventchange: () => false }));
	await calendar.drag(calendar.event('a'), at(calendar, '15T11:00'));
	await expect(calendar.day('2026-05-14').locator('[data-part="event"]')).toHaveCount(1);
	expect(await calendar.part('toast').count()).toBe(0);
});
