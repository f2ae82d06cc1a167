import { expect } from '../support/test.js';
import { test } from './demo-test.js';

test.describe('the front page', () => {
	test.use({ timezoneId: 'Asia/Tokyo', viewport: { width: 1280, height: 1600 } });

	test('a dragged event is still there after a reload', async ({ calendar, page }) => {
		await page.goto('/');
		const lunch = calendar.part('event').filter({ hasText: 'Studio lunch' });
		await expect(lunch).toBeVisible();
		const wednesday = (await calendar.part('day').nth(2).getAttribute('data-date'))!;
		const sunday = (await calendar.part('day').nth(6).getAttribute('data-date'))!;

		const saved = page.waitForResponse((reply) => reply.request().method() === 'PATCH');
		await calendar.drag(calendar.point(wednesday, '13:00'), calendar.point(sunday, '16:00'));
		expect(await (await saved).json()).toMatchObject({
			title: 'Studio lunch',
			start: `${sunday}T06:30:00.000Z`,
			end: `${sunday}T07:30:00.000Z`
		});

		await page.reload();
		await expect(lunch).toBeVisible();
		const { x, y } = await calendar.point(sunday, '16:00');
		const box = (await lunch.boundingBox())!;
		expect(Math.abs(box.x + box.width / 2 - x)).toBeLessThan(15);
		expect(Math.abs(box.y + box.height / 2 - y)).toBeLessThan(4);
	});

	test('a drag over free time makes an event that is kept', async ({ calendar, page }) => {
		await page.goto('/');
		await expect(calendar.part('event').first()).toBeVisible();
		const sunday = (await calendar.part('day').nth(6).getAttribute('data-date'))!;
		const saved = page.waitForResponse((reply) => reply.request().method() === 'POST');
		await calendar.drag(calendar.point(sunday, '15:05'), calendar.point(sunday, '16:55'));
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
		expect(await (await request.get(march)).json()).toEqual([data]);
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
			[await request.delete('/api/events/b'), 404, 'no event "b"'],
			[await patch({ end: '2001-01-01' }), 400, 'before its start'],
			[await patch([]), 400, 'must be an object'],
			[await patch(Buffer.from('title')), 415, 'application/json'],
			[await patch({ title: 'x'.repeat(3000) }), 413, 'characters at most']
		] as const;
		for (const [reply, status, cause] of refusals) {
			expect([reply.status(), (await reply.json()).message]).toEqual([
				status,
				expect.stringContaining(cause)
			]);
		}
		expect(await (await request.get(march)).json()).toEqual([data]);
	});
});
