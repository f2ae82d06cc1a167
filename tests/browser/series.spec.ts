import { at, changes, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const series = may('s', '11T10:00', '11T11:00', { rrule: 'FREQ=DAILY;COUNT=4' });
const occurrence = (calendar, day) => calendar.day(`2026-05-${day}`).locator('[data-event-id]');
const choose = (page, name) =>
	page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
const shown = (page) =>
	page.evaluate(() =>
		window.harness.instance.engine.visibleEvents
			.map(({ start }) => start.toISOString().slice(8, 13))
			.join(' ')
	);

async function dragWednesday(calendar) {
	await calendar.drag(at(calendar, '13T10:30'), at(calendar, '13T14:30'));
}

for (const [scope, moved, left] of [
	['This event', '11T10 12T10 13T14 14T10', '11T10 12T10 14T10'],
	['This and following', '11T10 12T10 13T14 14T14', '11T10 12T10'],
	['All events', '11T14 12T14 13T14 14T14', '']
]) {
	test(`a drag and a delete reach as far as "${scope}", also after a reload`, async ({
		calendar,
		page,
		restServer
	}) => {
		restServer.seed([series]);
		const mount = () =>
			calendar.mount((daytide) => ({
				adapter: daytide.createRestAdapter({ baseUrl: '/api' }),
				height: 860,
				hourHeight: 28
			}));
		const saved = (text) => expect(page.locator('[aria-live]')).toContainText(text);
		await mount();
		await expect(occurrence(calendar, 13)).toHaveAccessibleName(/repeats/);
		await dragWednesday(calendar);
		await choose(page, scope);
		await saved('Moved');
		await mount();
		await expect.poll(() => shown(page)).toBe(moved);

		await occurrence(calendar, 13).press('Delete');
		await choose(page, scope);
		await saved('Deleted');
		await mount();
		await expect(page.locator('[aria-busy]')).toHaveCount(0);
		expect(await shown(page)).toBe(left);
	});
}

test('the draft waits under the question, and Escape drops it and gives the focus back', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { events: [series] });
	await occurrence(calendar, 12).focus();
	await page.keyboard.press('Alt+ArrowDown');
	await expect(page.getByRole('button', { name: 'This event' })).toBeFocused();
	await expect(page.locator('[data-dragging]')).toContainText('10:15');
	await page.keyboard.press('Escape');
	await expect(occurrence(calendar, 12)).toBeFocused();
	await expect(page.locator('[data-dragging]')).toHaveCount(0);
	expect(await calendar.calls('oneventchange')).toEqual([]);
});

test('a split whose second write fails leaves the series as it was', async ({ calendar, page }) => {
	await calendar.mount(
		(daytide, _, series) => ({
			adapter: {
				...daytide.createMemoryAdapter([series]),
				updateEvent: () => Promise.reject(new Error('Disk full'))
			},
			height: 860,
			hourHeight: 28
		}),
		{ data: series }
	);
	await dragWednesday(calendar);
	await choose(page, 'This and following');
	await expect(calendar.part('error')).toContainText('Disk full');
	await page.evaluate(() => window.harness.instance.engine.events.refresh());
	expect(await shown(page)).toBe('11T10 12T10 13T10 14T10');
});

test('a series with a broken rule is reported, and the other events show', async ({ calendar }) => {
	await calendar.mount({
		events: [{ ...series, rrule: 'FREQ=DAILY;INTERVAL=0' }, may('a', '13T10:00', '13T11:00')]
	});
	await expect(calendar.part('error')).toContainText('INTERVAL');
	await expect(calendar.part('event')).toHaveCount(1);
});

for (const scope of ['This and following', 'All events']) {
	test(`the focus stays on an occurrence that the keyboard moves with "${scope}"`, async ({
		calendar,
		page
	}) => {
		await mountPlanner(calendar, { events: [series] });
		await occurrence(calendar, 12).focus();
		await page.keyboard.press('Alt+ArrowDown');
		await choose(page, scope);
		await expect(occurrence(calendar, 12)).toHaveAccessibleName(/10:15/);
		await expect(occurrence(calendar, 12)).toBeFocused();
	});
}

for (const rrule of ['FREQ=WEEKLY;BYDAY=MO,WE', 'FREQ=DAILY']) {
	test(`the focus goes along when all of ${rrule} moves by a day`, async ({ calendar, page }) => {
		await mountPlanner(calendar, { events: [{ ...series, rrule }] });
		await occurrence(calendar, 13).press('Alt+ArrowRight');
		await choose(page, 'All events');
		await expect(occurrence(calendar, 14)).toBeFocused();
	});
}

test('Alt and an arrow take an occurrence over the edge of the period', async ({
	calendar,
	page
}) => {
	const events = [may('w', '03T10:00', '03T11:00', { rrule: 'FREQ=WEEKLY' })];
	await mountPlanner(calendar, { events });
	await calendar.part('event').press('Alt+ArrowRight');
	await page.getByRole('button', { name: 'This event' }).click();
	await expect.poll(() => changes(calendar)).toEqual(['move 18T10:00 18T11:00']);
	await expect(calendar.day('2026-05-18').locator('[data-event-id]')).toBeFocused();
});

test('the question names the dates that each choice reaches', async ({ calendar, page }) => {
	const half = may('s', '11T10:00', '11T11:00', { rrule: 'FREQ=DAILY;COUNT=4' });
	await mountPlanner(calendar, { events: [half] });
	await calendar.part('event').nth(1).press('Delete');
	const choice = (name) => page.getByRole('button', { name });
	await expect(choice('This event')).toHaveAccessibleDescription('May 12, 2026');
	await expect(choice('This and following')).toHaveAccessibleDescription(/^May 12\s–\s14, 2026$/);
	await expect(choice('All events')).toHaveAccessibleDescription(/^May 11\s–\s14, 2026$/);
});

for (const scope of ['This and following', 'All events']) {
	test(`the link to an occurrence follows it through "${scope}"`, async ({
		calendar,
		page,
		restServer
	}) => {
		restServer.seed([series]);
		const mount = (route = undefined) =>
			calendar.mount(
				(daytide, log, route) => ({
					adapter: daytide.createRestAdapter({ baseUrl: '/api' }),
					route,
					onroutechange: log('route'),
					height: 860,
					hourHeight: 28
				}),
				{ data: route }
			);
		await mount({ event: 's@2026-05-13T10:00:00.000Z' });
		await expect(occurrence(calendar, 13)).toHaveAttribute('data-selected');
		await dragWednesday(calendar);
		await choose(page, scope);
		await expect(page.locator('[aria-live]')).toContainText('Moved');
		const [route] = (await calendar.calls('route')).at(-1);
		await mount(route);
		await expect(occurrence(calendar, 13)).toHaveAttribute('data-selected');
		await expect(occurrence(calendar, 13)).toHaveAccessibleName(/2:00 PM/);
	});
}
