import type { Page } from '@playwright/test';
import { withoutLiveUpdates } from '../../scripts/demo-server.js';
import { expect } from '../support/test.js';
import { test } from './demo-test.js';

/** A first visit away from UTC, which is live once it has loaded the visitor's own events. */
async function visit(page: Page, path = '/') {
	await Promise.all([page.waitForResponse(/api\/events\?/), page.goto(path)]);
	await expect(page.locator('[aria-busy]')).toHaveCount(0);
}

test.describe('with JavaScript off', () => {
	test.use({ javaScriptEnabled: false });

	test('the front page shows its events, in the view that the address names', async ({
		calendar,
		page
	}) => {
		const planning = calendar.part('event').filter({ hasText: 'Week planning' });
		await page.goto('/');
		await expect(planning).toHaveCount(1);
		await calendar.part('calendar').evaluate((root) => root.scrollIntoView());
		await expect(calendar.part('event').filter({ hasText: 'Studio lunch' })).toBeInViewport();
		await page.goto('/?view=month&date=nonsense');
		expect(await planning.count()).toBeGreaterThan(3);
	});
});

test.describe('the address', () => {
	test.use({ timezoneId: 'Asia/Tokyo' });

	test('a link restores the view and the event, also by back and forward', async ({
		calendar,
		page
	}) => {
		await visit(page, '/?mine=1');
		await calendar.part('next').click();
		await calendar.part('event').filter({ hasText: 'Running club' }).click();
		await page.getByRole('button', { name: 'Cancel' }).click();
		await expect(page).toHaveURL(/\?mine=1&date=[\d-]+&event=sample-\d+$/);
		const link = page.url();
		const selected = page.locator('[data-event-id][data-selected]');

		await withoutLiveUpdates(page);
		const loads: string[] = [];
		page.on('request', (request) => request.url().includes('/api/') && loads.push(request.url()));
		await page.reload();
		await expect(calendar.part('calendar')).toHaveAttribute('data-scheme');
		await expect(selected).toContainText('Running club');
		await expect(selected).toBeInViewport();
		expect(loads).toEqual([]);

		await page.locator('header a[href="/"]').first().click();
		await expect(selected).toHaveCount(0);
		await expect(calendar.part('day').and(page.locator('[data-today]'))).toHaveCount(1);
		await page.goBack();
		await expect(page).toHaveURL(link);
		// The router puts the page back where it was left, which may be above the calendar.
		await expect(async () => {
			await calendar.part('calendar').evaluate((root) => root.scrollIntoView());
			await expect(selected).toBeInViewport({ timeout: 500 });
		}).toPass({ timeout: 15_000 });
		await page.goForward();
		await expect(selected).toHaveCount(0);

		await page.goto('/?event=nothing');
		await expect(calendar.part('error')).toContainText('no longer');
	});
});

test.describe('the front page', () => {
	test.use({ timezoneId: 'Asia/Tokyo', viewport: { width: 1280, height: 1600 } });

	// The night is squeezed in most weeks, so hours count from the middle of Wednesday's lunch.
	async function onSunday(calendar, hour) {
		const lunch = await calendar.part('event').filter({ hasText: 'Studio lunch' }).boundingBox();
		const sunday = await calendar.part('day').nth(6).boundingBox();
		return { x: sunday.x + sunday.width / 2, y: lunch.y + lunch.height / 2 + (hour - 13) * 56 };
	}

	test('a dragged event is still there after a reload', async ({ calendar, page }) => {
		await visit(page);
		const lunch = calendar.part('event').filter({ hasText: 'Studio lunch' });
		await expect(lunch).toBeVisible();
		const { x, y } = await onSunday(calendar, 16);
		const sunday = (await calendar.part('day').nth(6).getAttribute('data-date'))!;

		const saved = page.waitForResponse((reply) => reply.request().method() === 'PATCH');
		await calendar.drag(lunch, { x, y });
		expect(await (await saved).json()).toMatchObject({
			title: 'Studio lunch',
			start: `${sunday}T06:30:00.000Z`,
			end: `${sunday}T07:30:00.000Z`
		});

		await page.reload();
		await expect(lunch).toBeVisible();
		const box = (await lunch.boundingBox())!;
		expect(Math.abs(box.x + box.width / 2 - x)).toBeLessThan(15);
		expect(Math.abs(box.y + box.height / 2 - y)).toBeLessThan(4);
	});

	test('a drag over free time makes an event that is kept', async ({ calendar, page }) => {
		await visit(page);
		await expect(calendar.part('event').first()).toBeVisible();
		const saved = page.waitForResponse((reply) => reply.request().method() === 'POST');
		await calendar.drag(onSunday(calendar, 15.1), onSunday(calendar, 16.9));
		await page.getByRole('textbox', { name: 'Title' }).press('Enter');
		expect((await saved).status()).toBe(201);
		await page.reload();
		await expect(calendar.part('event').filter({ hasText: 'New event' })).toHaveCount(1);
	});
});

test.describe('the API', () => {
	const march = '/api/events?start=2001-03-01T00:00Z&end=2001-04-01T00:00Z';
	const data = { id: 'a', title: 'Fair', start: '2001-03-02', end: '2001-03-04', allDay: true };

	test('each visitor has events of their own', async ({ request, context }) => {
		await request.post('/api/events', { data });
		expect(await (await request.get(march)).json()).toEqual([{ ...data, version: 1 }]);
		expect(await (await context.request.get(march)).json()).toEqual([]);
		expect((await request.delete('/api/events/a')).status()).toBe(204);
		expect(await (await request.get(march)).json()).toEqual([]);
	});

	test('bad input is refused with its cause, and changes nothing', async ({ request }) => {
		await request.post('/api/events', { data });
		const patch = (data: unknown) => request.patch('/api/events/a', { data });
		const refusals = [
			[await request.get('/api/events'), 400, 'start is missing'],
			[await request.get(march, { headers: { 'Time-Zone': 'Moon' } }), 400, 'Unknown time zone'],
			[await request.post('/api/events', { data }), 409, 'already exists'],
			[await request.delete('/api/events/b'), 404, 'no such event'],
			[await patch({ end: '2001-01-01' }), 400, 'before its start'],
			[await patch([]), 400, 'not an object'],
			[await patch(Buffer.from('title')), 415, 'application/json'],
			[await patch({ title: 'x'.repeat(3000) }), 400, 'characters at most']
		] as const;
		for (const [reply, status, cause] of refusals) {
			expect([reply.status(), (await reply.json()).detail]).toEqual([
				status,
				expect.stringContaining(cause)
			]);
		}
		expect(await (await request.get(march)).json()).toEqual([{ ...data, version: 1 }]);
	});
});
