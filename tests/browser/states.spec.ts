import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';

const good = inMay('good', 13, '11:00', '12:00');
const rest = ({ createRestAdapter }, _, view) => ({
	adapter: createRestAdapter({ baseUrl: '/api' }),
	view
});

for (const view of ['week-planner', 'week-agenda', 'day-agenda']) {
	test(`${view} is empty only once the answer has come`, async ({ calendar, page, restServer }) => {
		const answers = restServer.hold();
		await calendar.mount(rest, { data: view });
		await expect(page.getByRole('progressbar', { name: 'Loading' })).toBeAttached();
		await expect(page.getByText(/No events|Nothing scheduled/)).toHaveCount(0);
		await expect.poll(() => answers).toHaveLength(1);
		answers[0]();
		await expect(page.getByText(/No events|Nothing scheduled/)).toBeVisible();
		await expect(page.getByRole('progressbar')).toHaveCount(0);
	});
}

test('a failed load never claims that there are no events', async ({
	calendar,
	page,
	restServer
}) => {
	restServer.fail({ status: 200, body: '<!doctype html><h1>Sign in</h1>' });
	await calendar.mount(rest, { data: 'week-agenda' });
	await expect(page.getByRole('alert')).toContainText('Could not load events.');
	await expect(page.getByText('No events')).toHaveCount(0);
});

test('a failed load keeps what is on screen and offers a retry', async ({
	calendar,
	page,
	restServer
}) => {
	restServer.seed([good]);
	await calendar.mount(rest);
	await expect(calendar.event('good')).toBeVisible();
	restServer.fail({ times: 1 });
	await page.evaluate(() => void window.harness.instance.engine.events.refresh());
	await expect(calendar.part('error')).toContainText('The server is down');
	await expect(calendar.event('good')).toBeVisible();
	restServer.seed([good, inMay('new', 14, '11:00', '12:00')]);
	await page.getByRole('button', { name: 'Retry' }).click();
	await expect(calendar.event('new')).toBeVisible();
	await expect(calendar.part('error')).toHaveCount(0);
	await expect(page.locator('.dt-view :focus')).toHaveCount(1);
});

test('a bad prop gets a message that names it, until it is mended', async ({
	calendar,
	problems
}) => {
	problems.allow(/03\/04\/2026/);
	await calendar.mount({});
	await expect(calendar.part('error')).toContainText('adapter');
	for (const [props, message] of [
		[{ events: [good, { id: 'e7', title: 'Bad', start: '03/04/2026' }] }, /e7.*start.*ambiguous/],
		[{ timezone: 'Europe/Pariss' }, /Europe\/Pariss/],
		[{ view: 'weak' }, /weak.*week-planner.*day-agenda/],
		[{ height: 'tall' }, /height.*tall/],
		[{ visibleHours: [8, 8] }, /visibleHours/],
		[{ locale: 'not a locale' }, /not a locale/]
	] as const) {
		await calendar.set({ events: [good], ...props });
		await expect(calendar.part('error')).toHaveText(message);
		await expect(calendar.event('good')).toBeVisible();
		await calendar.set({ [Object.keys(props)[0]]: undefined, events: [good] });
		await expect(calendar.part('error')).toHaveCount(0);
	}
});

test('onerror hears of an unreadable event once', async ({ calendar }) => {
	await calendar.mount((_, log) => ({
		events: [{ id: 'e7', title: 'Bad', start: 'soon' }],
		onerror: ({ message }) => log('error')(message)
	}));
	await calendar.part('next').click();
	expect(await calendar.calls('error')).toEqual([[expect.stringMatching(/e7.*start/)]]);
});

test('the message of a bad prop can be dismissed, and returns with the fault', async ({
	calendar,
	page
}) => {
	await calendar.mount({ events: [], timezone: 'Mars/Olympus' });
	await page.getByRole('button', { name: 'Dismiss' }).click();
	await expect(calendar.part('error')).toHaveCount(0);
	await calendar.set({ timezone: 'UTC' });
	await calendar.set({ timezone: 'Mars/Olympus' });
	await expect(calendar.part('error')).toContainText('Mars/Olympus');
});
