import { parseICal } from '../../src/lib/ical.js';
import { axeViolations } from '../support/axe.js';
import { expect } from '../support/test.js';
import { test } from './demo-test.js';

test("each therapist's feed has their own visits, and opens only with their key", async ({
	page,
	calendar,
	request
}) => {
	await page.goto('/feeds');
	await expect(calendar.part('calendar')).toContainText('Knee rehabilitation');
	await page.getByRole('button', { name: 'Rui' }).click();
	await expect(calendar.part('calendar')).toContainText('Sports massage');
	await expect(calendar.part('calendar')).not.toContainText('Knee rehabilitation');
	expect(await axeViolations(page, 'main')).toEqual([]);

	const address = await page.getByRole('link', { name: 'download the file' }).getAttribute('href');
	const reply = await request.get(address);
	const { name, events } = parseICal(await reply.body());
	expect([name, events.map(({ title }) => title).sort()]).toEqual([
		'Rui at the clinic',
		['Back class', 'Sports massage', 'Team meeting']
	]);
	const again = await request.get(address, { headers: { 'If-None-Match': reply.headers().etag } });
	expect(again.status()).toBe(304);
	for (const query of [
		'resourceId=ana&key=sample-key-rui',
		'key=sample-key-rui',
		'resourceId=rui',
		''
	])
		expect((await request.get(`/feeds/events.ics?${query}`)).status()).toBe(403);
});
