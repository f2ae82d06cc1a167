import { createHistoryStore } from '../../src/lib/history.js';
import { createHandler } from '../../src/lib/server.js';
import { at, may } from '../support/editing.js';
import { expect, test } from '../support/test.js';

async function share(calendar, page, problems) {
	problems.allow(/status of 412/);
	const store = createHistoryStore();
	await store.createEvent(may('a', '13T10:00', '13T11:00'));
	const handle = createHandler({ adapter: store, authorize: () => true });
	await page.route('**/shared/**', async (route, sent) => {
		const response = await handle(
			new Request(sent.url(), {
				method: sent.method(),
				headers: sent.headers(),
				body: sent.postData()
			})
		);
		await route.fulfill({
			status: response.status,
			headers: Object.fromEntries(response.headers),
			body: await response.text()
		});
	});
	await calendar.mount((daytide) => ({
		adapter: daytide.createRestAdapter({ baseUrl: '/shared' }),
		height: 860,
		hourHeight: 28
	}));
	await calendar.event('a').waitFor();
	return {
		store,
		refresh: () => page.evaluate(() => window.harness.instance.engine.events.refresh())
	};
}

const theirs = { start: new Date('2026-05-15T14:00Z'), end: new Date('2026-05-15T15:00Z') };

test('the second to move an event is told, sees the fresh one, and can then move that', async ({
	calendar,
	page,
	problems
}) => {
	const { store } = await share(calendar, page, problems);
	await store.updateEvent('a', theirs);
	await calendar.drag(calendar.event('a'), at(calendar, '12T08:30'));
	await expect(calendar.part('error')).toContainText('Someone else has changed this event');
	await expect(calendar.day('2026-05-15').locator('[data-event-id=a]')).toBeVisible();
	expect(await store.getEvents()).toMatchObject([theirs]);

	await calendar.event('a').press('Alt+ArrowDown');
	await page.keyboard.press('Alt+ArrowDown');
	await expect
		.poll(() => store.getEvents())
		.toMatchObject([{ start: new Date('2026-05-15T14:30Z') }]);
});

test('a reload under an open editor or before an undo does not hide the other change', async ({
	calendar,
	page,
	problems
}) => {
	const { store, refresh } = await share(calendar, page, problems);
	await calendar.event('a').click();
	await page.getByRole('textbox', { name: 'Title' }).fill('Mine');
	await store.updateEvent('a', { ...theirs, title: 'Theirs' });
	await refresh();
	await page.keyboard.press('Enter');
	await expect(calendar.part('editor')).toContainText('Someone else has changed this event');
	expect(await store.getEvents()).toMatchObject([{ title: 'Theirs' }]);
	await page.getByRole('textbox', { name: 'Title' }).press('Enter');
	await expect.poll(() => store.getEvents()).toMatchObject([{ ...theirs, title: 'Mine' }]);

	await expect(calendar.part('editor')).toHaveCount(0);
	await store.updateEvent('a', { title: 'Final' });
	await refresh();
	await page.keyboard.press('Control+z');
	await expect(calendar.part('error')).toContainText('Someone else has changed this event');
	expect(await store.getEvents()).toMatchObject([{ title: 'Final' }]);
});
