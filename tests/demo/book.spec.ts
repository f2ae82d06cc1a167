import type { Page } from '@playwright/test';
import { expect } from '../support/test.js';
import { dayIn, faultsOf, fillBooking, openDesk } from './centre.js';
import { test } from './demo-test.js';

const date = dayIn(2);
const everything = `/api/desk/events?start=${dayIn(-8)}&end=${dayIn(40)}`;
const confirm = (page: Page) => page.getByRole('button', { name: 'Confirm booking' }).click();
const done = (page: Page) => page.getByRole('heading', { name: 'Your court is booked' });

test.use({ timezoneId: 'America/Los_Angeles' });

test('a booking shows on a front desk that is open, as text, and never on the public page', async ({
	calendar,
	context,
	page
}) => {
	await openDesk(page);
	const guest = await context.newPage();
	await fillBooking(guest, '<b>Lunch four</b>', date);
	await confirm(guest);
	await expect(done(guest)).toBeFocused();
	await expect(guest.getByRole('region')).toContainText(/Padel 1.*13:00 to 14:00/s);

	await page.bringToFront();
	await expect(calendar.part('event').filter({ hasText: '<b>Lunch four</b>' })).toHaveCount(1);

	await guest.getByRole('link', { name: 'See it on the front desk' }).click();
	await expect(guest.getByRole('region', { name: 'History' }).getByRole('listitem')).toHaveText([
		/Confirmed\s+Booking page/,
		/Booked Padel 1, .* 13:00–14:00\s+Booking page/
	]);
	const publicPage = await page.request.get('/book?court=padel-1');
	expect(await publicPage.text()).not.toMatch(/Lunch four|guest@|Junior squad/);
});

test('the second to confirm a slot is told, learns nothing of the first, and keeps what was typed', async ({
	context,
	page,
	problems
}) => {
	problems.allow(/status of 409/);
	const first = await context.newPage();
	await fillBooking(page, 'Second pair', date);
	await fillBooking(first, 'First pair', date);
	await confirm(first);
	await done(first).waitFor();

	const refusal = page.waitForResponse(/api\/book/);
	await confirm(page);
	expect(await (await refusal).text()).not.toContain('First pair');
	await expect(page.getByRole('alert')).toContainText('just taken that time');
	await expect(page.getByRole('radio', { name: '13:00' })).toHaveCount(0);
	await expect(page.getByLabel('Name')).toHaveValue('Second pair');
	await page.getByRole('group', { name: /^Time/ }).getByRole('radio').last().check();
	await confirm(page);
	await expect(done(page)).toBeVisible();
});

test('a booking whose answer was lost can be sent again, and is made once', async ({
	page,
	problems
}) => {
	problems.allow(/ERR_FAILED/);
	await fillBooking(page, 'Weak signal', date);
	await page.route('**/api/book', (route) => route.fetch().then(() => route.abort()), { times: 1 });
	await confirm(page);
	await expect(page.getByRole('alert')).toContainText('could not be reached');
	await confirm(page);
	await done(page).waitFor();
	const events: { title: string }[] = await (await page.request.get(everything)).json();
	expect(events.filter(({ title }) => title === 'Weak signal')).toMatchObject([{ version: 2 }]);
});

test('the server checks a booking itself, and gives a contested slot to one', async ({
	context,
	request
}) => {
	const good = { court: 'padel-1', startsAt: `${date}T13:00`, name: 'Pair', email: 'a@b.example' };
	const book = (change = {}) => request.post('/api/book', { data: { ...good, ...change } });
	const before = await (await request.get(everything)).json();
	const refusals = [
		[{ startsAt: `${dayIn(-1)}T13:00` }, 422, 'has passed'],
		[{ startsAt: `${dayIn(31)}T13:00` }, 422, '28 days ahead'],
		[{ startsAt: `${date}T07:00` }, 422, 'centre is closed'],
		[{ startsAt: `${date}T21:30` }, 422, 'centre is closed'],
		[{ startsAt: `${date}T13:10` }, 422, 'every 30 minutes'],
		[{ court: 'tennis-2' }, 422, 'Watering'],
		[{ court: 'pool' }, 422, 'one of the courts'],
		[{ startsAt: 'soon' }, 400, 'startsAt'],
		[{ name: ' ' }, 400, 'name is missing'],
		[{ name: 'x'.repeat(81) }, 400, 'name is over 80'],
		[{ email: 'nobody' }, 400, 'email is not an address']
	] as const;
	for (const [change, status, cause] of refusals) {
		const reply = await book(change);
		expect(await reply.json()).toMatchObject({ status, detail: expect.stringContaining(cause) });
	}
	expect(await (await request.get(everything)).json()).toEqual(before);

	const replies = await Promise.all(Array.from({ length: 10 }, () => book()));
	expect(replies.map((reply) => reply.status()).sort()).toEqual([201, ...Array(9).fill(409)]);
	expect(await (await request.get(everything)).text()).toContain('a@b.example');
	await context.request.get(everything);
	expect(await (await context.request.get(everything)).text()).not.toContain('a@b.example');
});

for (const [colorScheme, width] of [
	['light', 1280],
	['dark', 360]
] as const) {
	test(`booking and its history pass WCAG 2.1 AA and fit, ${colorScheme} at ${width} px`, async ({
		page
	}) => {
		test.slow();
		await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
		await page.setViewportSize({ width, height: 800 });
		await fillBooking(page, 'Lunch four', date);
		expect(await faultsOf(page)).toEqual([]);
		await confirm(page);
		await done(page).waitFor();
		expect(await faultsOf(page)).toEqual([]);
		await page.getByRole('link', { name: 'See it on the front desk' }).click();
		await page.getByRole('button', { name: 'Undo last change' }).waitFor();
		expect(await faultsOf(page)).toEqual([]);
	});
}
