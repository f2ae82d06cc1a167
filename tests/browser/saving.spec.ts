import { at, may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const events = [may('a', '13T10:00', '13T12:00')];
const on = (calendar, day) => calendar.day(`2026-05-${day}`).locator('[data-event-id="a"]');
const move = (calendar, options?) =>
	calendar.drag(at(calendar, '13T11:00'), at(calendar, '15T15:00'), options);
const mountRest = (calendar) =>
	calendar.mount((daytide, log) => ({
		adapter: daytide.createRestAdapter({ baseUrl: '/api' }),
		oneventmove: log('oneventmove'),
		onerror: log('onerror')
	}));

test('a drag outlives a reload of the data, and is saved', async ({
	calendar,
	page,
	restServer
}) => {
	restServer.seed(events);
	await mountRest(calendar);
	await on(calendar, 13).waitFor();
	await move(calendar, { release: false });
	restServer.events[0].title = 'Renamed';
	await page.evaluate(() => window.harness.instance.engine.events.refresh());
	await expect(on(calendar, 13)).toContainText('Renamed');
	await page.mouse.up();
	await expect.poll(() => calendar.calls('oneventmove')).toHaveLength(1);
	expect(restServer.received('PATCH').map(({ body }) => body)).toEqual([
		{ start: '2026-05-15T14:00:00.000Z', end: '2026-05-15T16:00:00.000Z' }
	]);
	await page.reload();
	await mountRest(calendar);
	await expect(on(calendar, 15)).toContainText('Renamed');
});

test('a refused save shows at once, rolls back, and can be retried', async ({
	calendar,
	restServer
}) => {
	restServer.seed(events);
	await mountRest(calendar);
	await on(calendar, 13).waitFor();
	restServer.fail({ method: 'PATCH', message: 'Disk full' });
	const held = restServer.hold('PATCH');
	await move(calendar);
	await expect(on(calendar, 15)).toBeVisible();
	await expect.poll(() => held.length).toBe(1);
	restServer.recover();
	held[0]();
	await expect(calendar.part('error')).toContainText('Disk full');
	await expect(on(calendar, 13)).toBeVisible();
	expect(await calendar.calls('onerror')).toHaveLength(1);
	expect(await calendar.calls('oneventmove')).toEqual([]);
	await calendar.part('error').getByRole('button').first().click();
	await expect.poll(() => calendar.calls('oneventmove')).toHaveLength(1);
	await expect(on(calendar, 15)).toBeVisible();
	await expect(calendar.part('error')).toHaveCount(0);
});

test('oneventchange may refuse, throw, or take its time', async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	await calendar.set(() => ({ oneventchange: () => false }));
	await move(calendar);
	await expect(on(calendar, 13)).toBeVisible();
	await calendar.set(() => ({
		oneventchange() {
			throw new Error('Not on Fridays');
		}
	}));
	await move(calendar);
	await expect(calendar.part('error')).toContainText('Not on Fridays');
	await expect(on(calendar, 13)).toBeVisible();
	await calendar.set(() => ({ oneventchange: () => new Promise((go) => (window.answer = go)) }));
	await move(calendar);
	await expect(on(calendar, 15)).toBeVisible();
	expect(await calendar.calls('oneventmove')).toEqual([]);
	await page.evaluate(() => window.answer());
	await expect.poll(() => calendar.calls('oneventmove')).toHaveLength(1);
});

test('each failed save keeps its retry, until its own event is changed again', async ({
	calendar,
	page,
	restServer
}) => {
	restServer.seed([...events, may('b', '12T10:00', '12T12:00')]);
	await mountRest(calendar);
	await on(calendar, 13).waitFor();
	restServer.fail({ method: 'PATCH', message: 'Disk full' });
	await move(calendar);
	await expect(calendar.part('error')).toHaveCount(1);
	const moveOther = () => calendar.drag(at(calendar, '12T11:00'), at(calendar, '11T11:00'));
	await moveOther();
	await expect(calendar.part('error')).toContainText(['a: Disk full', 'b: Disk full']);
	restServer.recover();
	await moveOther();
	await expect(calendar.part('toast')).toBeVisible();
	await expect(calendar.part('error')).toContainText(['a: Disk full']);
	await page.getByRole('button', { name: 'Retry' }).click();
	await expect(on(calendar, 15)).toBeVisible();
	await expect(calendar.part('error')).toHaveCount(0);
});

test('a save that fails after its editor was closed can be retried', async ({
	calendar,
	page,
	restServer
}) => {
	await mountRest(calendar);
	await calendar.drag(at(calendar, '13T10:05'), at(calendar, '13T11:25'));
	await page.getByLabel('Title').fill('Yoga');
	restServer.fail({ method: 'POST' });
	const held = restServer.hold('POST');
	await page.keyboard.press('Enter');
	await expect.poll(() => held.length).toBe(1);
	await page.keyboard.press('Escape');
	await expect(calendar.part('editor')).toHaveCount(0);
	restServer.recover();
	held[0]();
	await page.getByRole('button', { name: 'Retry' }).click();
	await expect.poll(() => restServer.events).toMatchObject([{ title: 'Yoga' }]);
});

test('a save that hangs shows as pending, asks before leaving, and fails with Retry', async ({
	calendar,
	page,
	restServer
}) => {
	restServer.seed(events);
	await calendar.mount((daytide) => ({
		adapter: daytide.createRestAdapter({
			baseUrl: '/api',
			fetch: (url, init) =>
				init.method === 'PATCH' && !window.isUp
					? new Promise(
							(_, reject) => (window.giveUp = () => reject(new DOMException('', 'TimeoutError')))
						)
					: fetch(url, init)
		})
	}));
	const asksToStay = () =>
		page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
	await on(calendar, 13).waitFor();
	expect(await asksToStay()).toBe(false);
	await move(calendar);
	await expect(on(calendar, 15)).toHaveAttribute('data-pending');
	await expect(calendar.part('pending')).toHaveText('Saving…');
	await expect(on(calendar, 15)).toHaveCSS('opacity', '0.55');
	expect(await asksToStay()).toBe(true);
	await page.evaluate(() => ((window.isUp = true), window.giveUp()));
	await expect(calendar.part('error')).toContainText('a: The server did not answer.');
	await page.getByRole('button', { name: 'Retry' }).click();
	await expect(calendar.part('toast')).toContainText('Moved a');
	expect(await asksToStay()).toBe(false);
});

test("a double click on the toast's Undo undoes once", async ({ calendar, page }) => {
	await mountPlanner(calendar, { events });
	await move(calendar);
	await page.getByRole('button', { name: 'Undo' }).dblclick({ delay: 60 });
	await expect(page.getByRole('button', { name: 'Redo' })).toBeVisible();
	expect(await calendar.calls('oneventchange')).toHaveLength(2);
});
