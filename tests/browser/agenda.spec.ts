import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';

const events = [
	inMay('Monday', 11, '09:00', '10:00'),
	inMay('Early', 13, '08:00', '09:00'),
	inMay('Running', 13, '10:00', '11:00'),
	inMay('Later', 13, '14:00', '15:00', { subtitle: 'Ann', location: 'Room 2', tags: ['new'] })
];

test('today is Done, Now and Up next, and follows the clock', async ({ calendar, page }) => {
	await page.clock.install({ time: '2026-05-13T10:30:00Z' });
	await calendar.mount({ events, view: 'day-agenda', now: undefined });
	await expect(calendar.part('day')).toHaveText(
		/Done.*Early.*now.*Running.*Up next.*Later.*Ann · Room 2.*new/s
	);
	await expect(page.getByRole('progressbar', { name: '50% complete' })).toBeVisible();
	await page.clock.fastForward('01:00:00');
	await expect(calendar.part('day')).toHaveText(/Running.*free until 2:00\sPM/s);
	await page.clock.fastForward('05:00:00');
	await expect(calendar.part('day')).toContainText('All done for today');
	await calendar.part('next').click();
	await expect(calendar.part('day')).toHaveText('Nothing scheduled');
});

test('a week folds its past days, unless days are equal', async ({ calendar, page }) => {
	await calendar.mount({ events, view: 'week-agenda' });
	await expect(calendar.part('day')).toHaveCount(7);
	await expect(calendar.event('Monday')).toHaveCount(0);
	await calendar.set({ equalDays: true });
	await expect(calendar.event('Monday')).toBeVisible();
	await calendar.set({ equalDays: false });
	await page.getByRole('button', { name: '1 completed' }).click();
	await expect(calendar.event('Monday')).toBeVisible();
});

test('an event is listed on each of its days, and on no other', async ({ calendar }) => {
	await calendar.mount({
		view: 'week-agenda',
		events: [
			{ id: 'trip', title: 'Trip', start: '2026-05-14', end: '2026-05-17' },
			{ id: 'late', title: 'Late', start: '2026-05-13T22:00', end: '2026-05-14T00:00' }
		]
	});
	await expect(calendar.event('trip')).toHaveText([/day 1 of 3/, /day 2 of 3/, /day 3 of 3/]);
	await expect(calendar.event('late')).toHaveCount(1);
});

test('an agenda alone opens rows by click, Enter and Space', async ({ calendar }) => {
	await calendar.mount((_, log, events) => ({ events, mode: 'week', oneventclick: log('click') }), {
		component: 'Agenda',
		data: events
	});
	await calendar.event('Early').click();
	await calendar.event('Running').press('Enter');
	await calendar.event('Later').press('Space');
	expect((await calendar.calls('click')).map(([{ id }]) => id)).toEqual([
		'Early',
		'Running',
		'Later'
	]);
	await expect(calendar.part('toolbar')).toHaveCount(0);
});

test("a day's agenda shows the app's own heading", async ({ calendar }) => {
	await calendar.mount(() => ({
		events: [],
		view: 'day-agenda',
		dayHeader: window.harness.createRawSnippet((day) => ({
			render: () => `<b>Hello ${day().dayName}</b>`
		}))
	}));
	await expect(calendar.part('day')).toContainText('Hello Wed');
});

test('a cancelled event leaves its time free, and one that a search hides does not', async ({
	calendar,
	page
}) => {
	const cancelled = events.map((one) =>
		one.id === 'Later' ? one : { ...one, status: 'cancelled' }
	);
	await calendar.mount({ events: cancelled, view: 'day-agenda' });
	await expect(calendar.event('Running')).toBeVisible();
	await expect(page.getByRole('progressbar')).toHaveCount(0);
	await expect(calendar.part('day')).toContainText('free until 2:00');
	await calendar.set({ view: 'week-agenda' });
	await expect(calendar.day('2026-05-11')).toContainText('1 event');
	await calendar.set({ events, view: 'day-agenda', search: 'later' });
	await expect(calendar.event('Later')).toBeVisible();
	await expect(calendar.part('day')).not.toContainText('free');
});

test('a search unfolds a past day', async ({ calendar }) => {
	await calendar.mount({ events, view: 'week-agenda', search: 'monday' });
	await expect(calendar.event('Monday')).toBeVisible();
});

test('a long tag does not widen its row', async ({ calendar, page }) => {
	await page.setViewportSize({ width: 360, height: 700 });
	const tagged = inMay('Yoga', 14, '09:00', '10:00', { tags: ['w'.repeat(70)] });
	await calendar.mount({ events: [tagged], view: 'week-agenda' });
	const { x, width } = await page.locator('.dt-tag').boundingBox();
	expect(x + width).toBeLessThan(360);
});

test('a list longer than a week names each month that begins in it', async ({ calendar, page }) => {
	await calendar.mount((daytide) => ({
		events: [{ title: 'Class', start: '2026-05-20T09:00' }],
		views: [
			{
				id: 'long',
				label: 'Long',
				granularity: 'week',
				component: daytide.Agenda,
				range: () => ({ start: '2026-05-20', end: '2026-07-05' })
			}
		]
	}));
	await expect(page.locator('.dt-near-name')).toHaveText(['June', 'July']);
	await expect(calendar.day('2026-06-01')).toContainText('June');
});

test('a month that begins today is named in place of Today', async ({ calendar, page }) => {
	await calendar.mount(() => ({
		events: [{ title: 'Class', start: '2026-06-03T09:00' }],
		now: () => new Date('2026-06-01T10:00Z'),
		days: 14,
		equalDays: true,
		initialDate: '2026-05-28',
		view: 'week-agenda'
	}));
	await expect(page.locator('.dt-near-name')).toHaveText(['June', 'Tomorrow']);
});
