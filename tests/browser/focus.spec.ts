import { button, changes, field, may, mountPlanner, ON } from '../support/editing.js';
import { focused, press, said } from '../support/keys.js';
import { expect, test } from '../support/test.js';

const events = [may('a', '13T10:00', '13T11:00'), may('b', '13T13:00', '13T14:00')];

function mountRest(calendar, props) {
	return calendar.mount(
		(daytide, _, props) => ({ adapter: daytide.createRestAdapter({ baseUrl: '/api' }), ...props }),
		{ data: props }
	);
}

test('a grid stays one tab stop when the focus jumps to an event', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	await page.locator('[data-cursor]').focus();
	await press(page, 'Control+ArrowDown');
	await expect(calendar.event('b')).toBeFocused();
	await expect(page.locator('.dt-view [tabindex="0"]')).toHaveCount(1);
});

test('an empty list is a tab stop, and hands the focus to what arrives', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { events, view: 'day-agenda', initialDate: '2026-05-12' });
	await button(page, 'Month').focus();
	await press(page, 'Tab');
	await expect(focused(page)).toHaveCSS('outline-style', 'solid');
	await press(page, 'PageDown');
	await expect(calendar.event('a')).toBeFocused();
	await expect(page.locator('.dt-view [tabindex="0"]')).toHaveCount(1);
});

test('a row that is deleted in the editor leaves the focus to its neighbour', async ({
	calendar,
	page
}) => {
	const more = [...events, may('c', '14T10:00', '14T11:00')];
	await mountPlanner(calendar, { ...ON, events: more, view: 'week-agenda' });
	await calendar.event('b').press('Enter');
	await button(page, 'Delete').press('Enter');
	await expect(calendar.event('c')).toBeFocused();
	await expect(said(page)).toHaveText('Deleted b');
});

for (const view of ['week-planner', 'week-agenda', 'month']) {
	test(`an undone delete gives the event its focus back, unless the user has moved on, in the ${view}`, async ({
		calendar,
		page
	}) => {
		const more = [...events, may('c', '14T10:00', '14T11:00')];
		await mountPlanner(calendar, { events: more, view });
		const deleteAndUndo = async (between) => {
			await calendar.event('b').press('Delete');
			await expect(said(page)).toHaveText('Deleted b');
			await press(page, between);
			await expect(calendar.event('b')).toBeVisible();
		};
		await deleteAndUndo('Control+z');
		await expect(calendar.event('b')).toBeFocused();
		await deleteAndUndo('Home Control+z');
		await expect(calendar.event('b')).not.toBeFocused();
		await expect(page.locator('.dt-view [tabindex="0"]')).toBeFocused();
	});
}

test('paging a list that is taller than the window brings the focus into sight', async ({
	calendar,
	page
}) => {
	await page.setViewportSize({ width: 320, height: 256 });
	await calendar.mount({ events, height: 'auto' });
	await calendar.event('a').focus();
	await press(page, 'End PageDown');
	await expect(focused(page)).toContainText('18');
	await expect(focused(page)).toBeInViewport();
});

test('an event goes on moving after a step into "+N more"', async ({ calendar, page }) => {
	const full = ['x', 'y', 'z'].map((id) => may(id, '14T08:00', '14T09:00'));
	await mountPlanner(calendar, { events: [events[0], ...full], view: 'month', maxEventsPerDay: 2 });
	await calendar.event('a').press('Alt+ArrowRight');
	await expect(calendar.event('a')).toHaveCount(0);
	await press(page, 'Alt+ArrowRight');
	await expect(calendar.event('a')).toBeFocused();
	await press(page, 'Alt+ArrowLeft ArrowLeft Alt+ArrowLeft');
	expect(await changes(calendar)).toEqual([
		'move 14T10:00 14T11:00',
		'move 15T10:00 15T11:00',
		'move 14T10:00 14T11:00'
	]);
});

test('the hours follow a slot that is stretched out of sight', async ({ calendar, page }) => {
	await calendar.mount({ events: [], height: 400, snapInterval: 60 });
	await page.locator('[data-cursor]').focus();
	await press(page, 'Shift+ArrowDown Shift+ArrowDown Shift+ArrowDown');
	await expect(page.locator('[data-dragging]')).toBeInViewport({ ratio: 0.98 });
});

test("a week has each group's button as one tab stop", async ({ calendar, page }) => {
	const resources = [1, 2].map((id) => ({ id, label: `${id}`, group: 'Staff' }));
	await mountPlanner(calendar, { resources });
	expect(await button(page, 'Staff').count()).toBeGreaterThan(1);
	await button(page, 'Month').press('Tab');
	await expect(focused(page)).toHaveText('Staff');
	await press(page, 'Tab');
	await expect(page.locator('[data-cursor]')).toBeFocused();
});

test('a notice gets out of the way of the focus', async ({
	calendar,
	page,
	restServer,
	problems
}) => {
	problems.allow(/500/);
	restServer.seed([may('a', '28T10:00', '28T11:00')]);
	await mountRest(calendar, { view: 'month', height: 440 });
	restServer.fail({ method: 'PATCH', status: 500 });
	await calendar.event('a').press('Alt+ArrowLeft');
	const gap = async () => {
		const notice = await calendar.part('error').boundingBox();
		return (await calendar.event('a').boundingBox()).y - notice.y - notice.height;
	};
	await expect.poll(gap).toBeGreaterThan(0);
	await press(page, 'ArrowUp ArrowUp');
	await expect.poll(gap).toBeLessThan(0);
});

test("a failed save's message does not cover the editor's fields", async ({ calendar, page }) => {
	await page.setViewportSize({ width: 320, height: 256 });
	await mountPlanner(calendar, { ...ON, events });
	await calendar.set(() => ({ oneventchange: () => Promise.reject(new Error('No answer')) }));
	await calendar.event('a').press('Enter');
	await field(page, 'Title').fill('Other');
	await press(page, 'Enter');
	await expect(page.getByRole('alert')).toBeInViewport();
	await field(page, 'Color').getByRole('radio').first().press('Tab');
	const { y, height } = await field(page, 'Location').boundingBox();
	expect(y + height).toBeLessThanOrEqual((await page.getByRole('alert').boundingBox()).y);
});

test('selecting, picking up and undoing are spoken', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	for (const id of ['a', 'b']) await calendar.event(id).press('Control+Enter');
	await expect(said(page)).toHaveText('Selected: 2 events');
	await press(page, 'Escape');
	await expect(said(page)).toHaveText('Selected: 0 events');
	await press(page, 'Control+c');
	await expect(said(page)).toContainText('Enter sets it down');
	await press(page, 'ArrowRight Enter');
	await expect(said(page)).toContainText('Created b');
	await press(page, 'Control+z');
	await expect(said(page)).toHaveText('Change undone, b');
});

test('a Retry that fails again is spoken', async ({ calendar, page, restServer, problems }) => {
	problems.allow(/500/);
	restServer.fail({ status: 500 });
	await mountRest(calendar, {});
	await button(page, 'Retry').press('Enter');
	await expect(said(page)).toHaveText(await page.locator('.dt-notice-title').innerText());
	await expect(button(page, 'Retry')).toBeFocused();
});

test("a range's first end asks for the other", async ({ calendar, page }) => {
	await calendar.mount({ mode: 'range', inline: true }, { component: 'DatePicker' });
	await calendar.day('2026-05-13').press('Enter');
	await expect(page.locator('.dt-announcement')).toContainText('other end');
	await press(page, 'ArrowRight Enter');
	await expect(page.locator('.dt-announcement')).toBeEmpty();
});

test('under forced colours, selection, closed days and the search can be seen', async ({
	calendar,
	page
}) => {
	await page.emulateMedia({ forcedColors: 'active' });
	await calendar.mount(
		(daytide, _, events) => ({
			events,
			views: daytide.allViews,
			view: 'month',
			showSearch: true,
			disabledDates: ['2026-05-20']
		}),
		{ data: events }
	);
	await expect(calendar.part('search')).toHaveCSS('border-top-style', 'solid');
	await expect(calendar.day('2026-05-20')).toHaveCSS('outline-style', 'dashed');
	await page.evaluate(() => window.harness.instance.engine.selection.select('a'));
	for (const view of ['month', 'table']) {
		await calendar.set({ view });
		await expect(calendar.event('a')).toHaveCSS('outline-style', 'double');
	}
});
