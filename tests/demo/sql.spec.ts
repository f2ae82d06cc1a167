import { at, button, field } from '../support/editing.js';
import { expect } from '../support/test.js';
import { test } from './demo-test.js';

test.use({ viewport: { width: 1280, height: 1700 }, timezoneId: 'Asia/Tokyo' });

test('the SQL example creates, moves, refuses and reloads', async ({
	calendar,
	page,
	browser,
	demo
}) => {
	const events = calendar.part('event');
	const named = (title) => events.filter({ hasText: title });
	const whenSaved = () => expect(page.locator('[data-pending], dialog')).toHaveCount(0);
	await page.clock.setFixedTime('2026-05-13T01:00Z');
	await page.goto('/sql', { waitUntil: 'networkidle' });
	await button(page, 'Try a sample').click();
	await expect(events).toHaveCount(3);

	await calendar.drag(at(calendar, '14T10:05'), at(calendar, '14T10:55'));
	await field(page, 'Title').fill("O'Neil");
	await field(page, 'Phone').fill('+81 3 1234');
	await page.keyboard.press('Enter');
	await whenSaved();
	await expect(events).toHaveCount(4);
	await expect(named("O'Neil")).toHaveAttribute('data-event-id', /^\d+$/);

	await calendar.drag(named("O'Neil"), at(calendar, '15T14:30'));
	await expect(calendar.part('toast')).toContainText('Moved');
	await calendar.drag(named("O'Neil"), named('Haircut'));
	await expect(calendar.part('error')).toContainText('That time is taken.');
	await expect(named("O'Neil")).toHaveAccessibleName(/May 15, 2:00 PM/);
	await button(page, 'Dismiss').click();

	await named('Colour').click();
	await field(page, 'All day').check();
	await button(page, 'Save').click();
	await whenSaved();

	await page.reload({ waitUntil: 'networkidle' });
	await expect(events).toHaveCount(4);
	await expect(named("O'Neil")).toHaveAccessibleName(/May 15, 2:00 PM/);
	await expect(named('Colour')).toHaveAccessibleName(/Wednesday, May 13, All day/);
	await named("O'Neil").click();
	await expect(field(page, 'Phone')).toHaveValue('+81 3 1234');

	const stranger = await browser.newContext();
	expect(await (await stranger.request.get(`${demo}/sql`)).text()).not.toContain('Haircut');
	await stranger.close();
});

test('its actions refuse bad values, and forms from other sites', async ({ request, demo }) => {
	const post = (form, origin = demo) =>
		request.post('/sql?/save', { form, headers: { origin, accept: 'application/json' } });
	const good = { title: 'A', start: '2026-05-13T10:00Z', end: '2026-05-13T11:00Z' };
	for (const bad of [
		{ end: 'soon' },
		{ end: 'infinity' },
		{ end: '2026-05-13T09:00Z' },
		{ id: 'x' }
	])
		expect(await (await post({ ...good, ...bad })).json()).toMatchObject({ status: 400 });
	expect((await post(good, 'https://other.example')).status()).toBe(403);
	expect(await (await post(good)).json()).toMatchObject({ type: 'success' });
});
