import { pointAt } from '../support/calendar-driver.js';
import { at, button, changes, field, may, mountPlanner, ON } from '../support/editing.js';
import { expect, test } from '../support/test.js';
import { withoutTimers } from '../support/touch.js';

const events = [may('a', '13T10:00', '13T11:00')];
const weekly = may('w', '04T10:00', '04T11:00', { rrule: 'FREQ=WEEKLY;COUNT=6' });

async function secondClick(page, place) {
	const { x, y } = await pointAt(place);
	await page.mouse.move(x, y);
	await page.mouse.down({ clickCount: 2 });
	await page.mouse.up({ clickCount: 2 });
}

test('the second half of a double click reaches nothing that the first opened or laid bare', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { ...ON, events });
	// With time stopped, a busy machine cannot stretch the pause between the halves.
	await withoutTimers(page);
	await calendar.event('a').click();
	await secondClick(page, button(page, 'Delete'));
	await secondClick(page, { x: 3, y: 3 });
	await expect(field(page, 'Title')).toBeFocused();
	await button(page, 'Cancel').click();
	await secondClick(page, calendar.event('a'));
	await calendar.settle();
	await expect(calendar.part('editor')).toHaveCount(0);
	expect(await changes(calendar)).toEqual([]);
});

test('a click outside gives the focus back, or leaves it in a changed form', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { ...ON, events });
	await calendar.event('a').click();
	await expect(field(page, 'Title')).toBeFocused();
	await page.mouse.click(3, 3);
	await expect(calendar.event('a')).toBeFocused();
	await calendar.event('a').click();
	await field(page, 'Title').fill('Changed');
	await page.mouse.click(3, 3);
	await expect(field(page, 'Title')).toBeFocused();
});

test('an event made by a click gets the focus', async ({ calendar, page }) => {
	await mountPlanner(calendar, ON);
	const { x, y } = await at(calendar, '14T14:05');
	await page.mouse.click(x, y);
	await field(page, 'Title').press('Enter');
	await expect(calendar.part('event')).toBeFocused();
});

test('a slot opens the editor despite rules that its fields can satisfy, but not when it is closed', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { ...ON, events, view: 'month', disabledDates: ['2026-05-14'] });
	await calendar.set(({ noOverlap }) => ({ rules: [noOverlap] }));
	await calendar.day('2026-05-14').click();
	await expect(calendar.part('error')).toContainText('Not available');
	await expect(calendar.part('editor')).toHaveCount(0);
	await calendar.day('2026-05-13').click();
	await expect(calendar.part('editor').getByRole('alert')).toHaveText('Overlaps a');
	await field(page, 'All day').uncheck();
	await button(page, 'Save').click();
	await expect.poll(() => changes(calendar)).toEqual(['create 13T09:00 13T10:00']);
});

test('a changed rule is not in the way of its own series', async ({ calendar, page }) => {
	await mountPlanner(calendar, { ...ON, events: [weekly] });
	await calendar.set(({ noOverlap }) => ({ rules: [noOverlap] }));
	await calendar.part('event').click();
	await field(page, 'Thursday').check();
	await expect(page.getByText('Monday and Thursday')).toBeVisible();
	await expect(page.getByRole('alert')).toHaveCount(0);
});

test('Save brings a fault into sight', async ({ calendar, page }) => {
	await mountPlanner(calendar, { ...ON, events });
	await calendar.event('a').click();
	await page.setViewportSize({ width: 800, height: 200 });
	await field(page, 'End time').fill('09:00');
	await calendar.part('editor').evaluate((dialog) => (dialog.scrollTop = dialog.scrollHeight));
	await expect(page.getByRole('alert')).not.toBeInViewport();
	await button(page, 'Save').click();
	await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 });
});

test("a view of the app's own opens the editor through its callbacks", async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { ...ON, events });
	await calendar.set(() => ({
		views: [
			{
				id: 'own',
				label: 'Own',
				granularity: 'week',
				component: (_, props) => void (window.own = props)
			}
		]
	}));
	await page.evaluate(() => window.own.oneventclick(window.own.events[0]));
	await expect(field(page, 'Title')).toHaveValue('a');
	await page.keyboard.press('Escape');
	await page.evaluate(() =>
		window.own.oneventcreate({
			start: new Date('2026-05-14T15:00Z'),
			end: new Date('2026-05-14T16:00Z')
		})
	);
	await expect(field(page, 'Start time')).toHaveValue('3:00 PM');
});

test('a view with an adapter of its own creates there', async ({ calendar, page }) => {
	await calendar.mount(({ WeekGrid, createMemoryAdapter }) => ({
		events: [],
		views: [
			{
				id: 'own',
				label: 'Own',
				granularity: 'week',
				component: WeekGrid,
				props: { adapter: createMemoryAdapter(), hourHeight: 20 }
			}
		]
	}));
	await calendar.day('2026-05-14').click();
	await expect(calendar.part('event')).toHaveText(/New event/);
	await expect(page.getByRole('dialog')).toHaveCount(0);
});
