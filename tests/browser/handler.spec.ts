import { test } from '../support/sveltekit-test.js';
import { expect } from '../support/test.js';

test("the REST and iCalendar adapters work with the fetch of SvelteKit's universal load", async ({
	page,
	startApp
}) => {
	const titles = 'Café, Page 1, Page 2, Page 3, Café';
	const requests: string[] = [];
	page.on('request', (request) => requests.push(new URL(request.url()).pathname));
	const response = await page.goto(await startApp());
	expect(await response!.text()).toContain(`Server: ${titles}`);
	await expect(page.getByRole('heading')).toHaveText(`Browser: ${titles}`);
	expect(requests).not.toContain('/api/events');
});

test('with cors, a calendar on another origin loads, writes and hears a refusal', async ({
	calendar,
	page,
	startApp,
	problems
}) => {
	problems.allow(/status of 401/);
	await calendar.open();
	const baseUrl = `${await startApp(new URL(page.url()).origin)}/api`;
	await calendar.mount(
		(daytide, _log, baseUrl) => ({
			adapter: daytide.createRestAdapter({
				baseUrl,
				headers: () => ({ Authorization: window.key })
			})
		}),
		{ data: baseUrl }
	);
	await expect(calendar.event('a')).toContainText('Café');
	const write = (call: string) =>
		page.evaluate(
			`harness.instance.engine.events.${call}.then(() => 'saved', (error) => error.serverMessage)`
		);
	expect(await write(`update('a', { title: 'Tea' })`)).toBe('Sign in first');
	await page.evaluate(`window.key = 'Bearer key'`);
	expect(await write(`update('a', { title: 'Tea' })`)).toBe('saved');
	const stored = await fetch(`${baseUrl}/events?start=2026-05-01&end=2026-06-01`);
	expect(await stored.json()).toMatchObject([{ title: 'Tea', version: 2 }]);
});

test('a page on an origin that is not listed cannot read', async ({
	calendar,
	page,
	startApp,
	problems
}) => {
	problems.allow(/CORS policy|ERR_FAILED/);
	await calendar.open();
	const load = page.evaluate(
		(baseUrl) =>
			harness.daytide
				.createRestAdapter({ baseUrl })
				.fetchEvents({ start: new Date(0), end: new Date(1) }),
		`${await startApp()}/api`
	);
	await expect(load).rejects.toThrow(/Could not reach the server/);
});

test('a live calendar on another origin follows changes, and frees its stream when it is gone', async ({
	calendar,
	page,
	startApp
}) => {
	await calendar.open();
	const baseUrl = `${await startApp(new URL(page.url()).origin)}/api`;
	const headers = { Authorization: 'Bearer key', 'Content-Type': 'application/json' };
	const connected = page.waitForResponse(`${baseUrl}/events.live`);
	await calendar.mount(
		(daytide, _log, options) => ({ adapter: daytide.createRestAdapter(options) }),
		{ data: { baseUrl, headers, live: true } }
	);
	await connected;
	await expect(calendar.event('a')).toContainText('Café');
	await fetch(`${baseUrl}/events/a`, { method: 'PATCH', headers, body: '{ "title": "Tea" }' });
	await expect(calendar.event('a')).toContainText('Tea');

	// The app has room for one stream.
	const openAnother = async () => (await fetch(`${baseUrl}/events.live`)).status;
	expect(await openAnother()).toBe(503);
	await calendar.unmount();
	await expect.poll(openAnother).toBe(200);
});
