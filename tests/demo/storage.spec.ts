import { expect } from '../support/test.js';
import { dayIn } from './centre.js';
import { test } from './demo-test.js';

for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
	test(`events and bookings outlast a server ended by ${signal}, and come in the HTML`, async ({
		browser,
		demo,
		demoServer
	}) => {
		test.slow();
		const context = await browser.newContext({ baseURL: demo, javaScriptEnabled: false });
		const date = dayIn(2);
		const event = { title: 'Kept event', start: `${date}T12:00Z` };
		const guest = { name: 'Kept pair', email: 'guest@example.com' };
		const booking = { ...guest, service: 'padel', startsAt: `${date}T13:00` };
		await expect(await context.request.post('/api/events', { data: event })).toBeOK();
		await expect(await context.request.post('/api/book/bookings', { data: booking })).toBeOK();

		await demoServer.restart(signal);

		const page = await context.newPage();
		const titled = (hasText: string) => page.locator('[data-part=event]').filter({ hasText });
		await page.goto(`/?date=${date}`);
		await expect(titled('Kept event')).toHaveCount(1);
		await expect(titled('Week planning')).toHaveCount(1);
		await page.goto(`/front-desk?date=${date}`);
		await expect(titled('Kept pair')).toHaveCount(1);
		await expect(titled('Junior squad')).toHaveCount(1);
		await context.close();
	});
}

test('the samples follow the zone until the first change, and then stay put', async ({
	request
}) => {
	async function firstStartIn(zone: string): Promise<string> {
		const path = `/api/events/sample-0/history`;
		const reply = await request.get(path, { headers: { 'Time-Zone': zone } });
		return (await reply.json())[0].after.start.slice(11, 16);
	}
	expect(await firstStartIn('UTC')).toBe('10:30');
	expect(await firstStartIn('UTC')).toBe('10:30');
	expect(await firstStartIn('Asia/Tokyo')).toBe('01:30');
	await request.delete('/api/events/sample-1', { headers: { 'Time-Zone': 'Asia/Tokyo' } });
	expect(await firstStartIn('UTC')).toBe('01:30');
});
