import type { Page } from '@playwright/test';
import { builtPage } from '../support/built-page.js';
import { at, button, changes, may, mountPlanner } from '../support/editing.js';
import { expect, test as base } from '../support/test.js';

const test = base.extend({
	harness: [
		({}, use) => builtPage(new URL('lean-page', import.meta.url), { dev: true }).then(use),
		{ scope: 'worker', timeout: 300_000 }
	]
});

const events = [may('a', '13T10:00', '13T12:00')];

/** Holds back every script that the page fetches from now on, until the returned function is called. */
async function holdScripts(page: Page) {
	let release: () => void;
	const released = new Promise<void>((resolve) => (release = resolve));
	await page.route(/\.js$/, (route) => released.then(() => route.continue()));
	return release!;
}

test('a drag and keys that come before their code are played back in order', async ({
	calendar,
	page
}) => {
	await calendar.open();
	const release = await holdScripts(page);
	await mountPlanner(calendar, { events });
	await calendar.drag(at(calendar, '13T11:00'), at(calendar, '14T11:00'));
	await calendar.event('a').press('Alt+ArrowDown');
	expect(await changes(calendar)).toEqual([]);
	release();
	await expect
		.poll(() => changes(calendar))
		.toEqual(['move 14T10:00 14T12:00', 'move 14T10:15 14T12:15']);
});

test('a write shows at once, also before the code that saves it has come', async ({
	calendar,
	page
}) => {
	await calendar.open();
	const release = await holdScripts(page);
	await mountPlanner(calendar, { events });
	const saving = page.evaluate(() =>
		window.harness.instance.engine.events.update('a', { title: 'Early' })
	);
	await expect(calendar.event('a')).toContainText('Early');
	await expect(calendar.event('a')).toHaveAttribute('data-pending');
	release();
	expect(await saving).toMatchObject({ title: 'Early' });
	await expect(calendar.event('a')).not.toHaveAttribute('data-pending');
});

test('a view whose code fails to load gives a notice, and Retry shows it', async ({
	calendar,
	page,
	problems
}) => {
	problems.allow(/^Failed to load resource/);
	await calendar.open();
	await page.route(/\.js$/, (route) => route.abort());
	await mountPlanner(calendar, { events, view: 'month' });
	await expect(calendar.part('error')).toContainText('could not be loaded');
	await page.unrouteAll();
	await button(page, 'Retry').click();
	await expect(calendar.event('a')).toBeVisible();
	await expect(calendar.part('error')).toHaveCount(0);
});

test('a page that has gone offline can still switch views', async ({ calendar, page, context }) => {
	await calendar.open();
	const requests = [];
	page.on('request', (request) => requests.push(request));
	const month = page.waitForRequest(/\/month-.*\.js$/);
	await mountPlanner(calendar, { events });
	await month;
	await Promise.all(requests.map(async (request) => (await request.response()).finished()));
	await context.setOffline(true);
	await button(page, 'Agenda').click();
	await expect(calendar.event('a')).toHaveAttribute('data-shape', 'row');
	await button(page, 'Month').click();
	await expect(calendar.day('2026-05-31')).toBeVisible();
});

test('a series never shows as "No events" while its code loads', async ({ calendar, page }) => {
	await calendar.open();
	await mountPlanner(calendar, { events });
	const release = await holdScripts(page);
	await calendar.set({
		adapter: undefined,
		events: [{ ...events[0], id: 's', rrule: 'FREQ=DAILY;COUNT=2' }]
	});
	await expect(page.getByRole('progressbar')).toBeAttached();
	await expect(calendar.part('empty')).toHaveCount(0);
	release();
	await expect(calendar.part('event')).toHaveCount(2);
});
