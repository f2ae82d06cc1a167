import { field, may, mountPlanner, ON } from '../support/editing.js';
import { expect, test } from '../support/test.js';

async function open(calendar, day, series, props = {}) {
	await mountPlanner(calendar, { ...ON, events: [series], ...props });
	await calendar.day(`2026-05-${day}`).locator('[data-event-id]').click();
}

/** Saves, and gives the days and hours of the week's events. */
async function save({ calendar, page }, scope) {
	for (const name of ['Save', scope]) await page.getByRole('button', { name, exact: true }).click();
	await expect(calendar.part('editor')).toHaveCount(0);
	return page.evaluate(() =>
		window.harness.instance.engine.visibleEvents.map(({ start }) =>
			start.toISOString().slice(8, 13)
		)
	);
}

for (const scope of ['This and following', 'All events']) {
	test(`${scope}: an end that is set from a moved occurrence keeps the rule's day`, async ({
		calendar,
		page
	}) => {
		const overrides = { '2026-05-13T09:00:00.000Z': { start: '2026-05-14T14:00Z' } };
		await open(
			calendar,
			14,
			may('s', '06T09:00', '06T10:00', { rrule: 'FREQ=WEEKLY;BYDAY=WE', overrides })
		);
		await expect(field(page, 'Wednesday')).toBeChecked();
		await field(page, 'Ends').selectOption('On date');
		expect(await save({ calendar, page }, scope)).toEqual(['14T14']);
		const [[{ event }]] = await calendar.calls('oneventchange');
		expect(event.rrule).toMatch(/^FREQ=WEEKLY;BYDAY=WE;UNTIL=/);
	});

	test(`${scope}: the weekdays move with the date, also when the end changes too`, async ({
		calendar,
		page
	}) => {
		await open(
			calendar,
			13,
			may('s', '04T09:00', '04T10:00', { rrule: 'FREQ=WEEKLY;BYDAY=MO,WE' })
		);
		await field(page, 'Start date').fill('2026-05-14');
		await expect(page.getByText('Weekly · Tuesday and Thursday')).toBeVisible();
		await field(page, 'Ends').selectOption('After');
		expect(await save({ calendar, page }, scope)).toEqual([
			scope === 'All events' ? '12T09' : '11T09',
			'14T09'
		]);
	});
}

test('the weekdays of a series in another zone come with its name', async ({ calendar, page }) => {
	await open(
		calendar,
		14,
		may('s', '07T03:00', '07T04:00', {
			start: '2026-05-07T03:00Z',
			end: '2026-05-07T04:00Z',
			rrule: 'FREQ=WEEKLY;BYDAY=WE',
			timezone: 'America/Los_Angeles'
		})
	);
	await expect(page.getByText('Weekly · Wednesday · America/Los Angeles')).toBeVisible();
});

test('a lower count ends the whole series sooner, also for "This and following"', async ({
	calendar,
	page
}) => {
	await open(calendar, 14, may('s', '11T09:00', '11T10:00', { rrule: 'FREQ=DAILY;COUNT=6' }));
	await field(page, 'Number of events').fill('5');
	expect(await save({ calendar, page }, 'This and following')).toHaveLength(5);
});

test('an occurrence on a last weekday can be moved alone', async ({ calendar, page }) => {
	await open(calendar, 27, may('s', '27T09:00', '27T10:00', { rrule: 'FREQ=MONTHLY;BYDAY=-1WE' }), {
		initialDate: '2026-05-27'
	});
	await field(page, 'Start date').fill('2026-05-20');
	await field(page, 'Start date').fill('2026-05-28');
	await expect(page.getByText('Monthly · Last Thursday')).toBeVisible();
	expect(await save({ calendar, page }, 'This event')).toEqual(['28T09']);
});
