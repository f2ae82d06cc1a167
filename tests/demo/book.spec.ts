import type { Page } from '@playwright/test';
import { expect } from '../support/test.js';
import { dayIn, faultsOf, fillBooking, openDesk } from './centre.js';
import { test } from './demo-test.js';

const date = dayIn(2);
const everything = `/api/desk/events?start=${dayIn(-8)}&end=${dayIn(40)}`;
const confirm = (page: Page) => page.getByRole('button', { name: 'Confirm booking' }).click();
const done = (page: Page) => page.getByRole('heading', { name: 'You are booked' });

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
	await expect(guest.locator('[data-part=booking-summary]')).toContainText(
		/Padel court.*13:00 – 14:00/s
	);

	await page.bringToFront();
	await expect(calendar.part('event').filter({ hasText: '<b>Lunch four</b>' })).toHaveCount(1);

	const slots = await page.request.get(`/api/book/slots?service=padel&from=${date}&to=${date}`);
	expect(await slots.text()).not.toMatch(/Lunch four|guest@|Junior squad/);
});

test('a lesson waits until the desk finds and confirms it', async ({ context, page }) => {
	await fillBooking(page, 'Grace Hopper', date, 'Tennis lesson');
	await page.getByLabel('Your level').selectOption('Beginner');
	await confirm(page);
	await page.getByRole('heading', { name: /waiting to be confirmed/ }).waitFor();

	const desk = await context.newPage();
	await openDesk(desk, dayIn(5));
	await desk.getByText('Find, confirm or restore').click();
	await desk.getByRole('button', { name: 'Show Tennis lesson: Grace Hopper' }).click();
	await desk.getByRole('button', { name: 'Confirm', exact: true }).click();
	await expect(desk.locator('ol li')).toHaveText([
		/Confirmed\s+Front desk/,
		/Booked .*Booking page/s
	]);
	await page.reload();
	await expect(done(page)).toBeVisible();
});

test('a class on the timetable gives out its places', async ({ calendar, page }) => {
	await page.goto('/timetable');
	await page.locator('[data-part=calendar][data-scheme]').waitFor();
	await calendar.part('event').filter({ hasText: 'Yoga nidra' }).click();
	await page.getByRole('button', { name: '7:00 PM 12 places left' }).click();
	await page.getByLabel('Name').fill('Ada');
	await page.getByLabel('Email').fill('ada@example.com');
	await confirm(page);
	await page.getByRole('button', { name: 'Make another booking' }).click();
	await expect(page.getByRole('button', { name: '7:00 PM 11 places left' })).toBeVisible();
});

test('the server offers no closed court, and gives a contested slot to one', async ({
	context,
	request
}) => {
	const good = {
		service: 'tennis',
		resourceId: 'tennis-1',
		startsAt: `${date}T13:00`,
		email: 'a@b.example'
	};
	const book = (name, change = {}) =>
		request.post('/api/book/bookings', { data: { ...good, name, ...change } });
	expect((await book('Pair', { resourceId: 'tennis-2' })).status()).toBe(409);
	const replies = await Promise.all(Array.from({ length: 10 }, (_, n) => book(`Pair ${n}`)));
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
		await openDesk(page);
		await page.getByText('Find, confirm or restore').click();
		await page.getByLabel('Name on the booking').fill('lunch');
		await page.getByRole('button', { name: /^Show .*Lunch four/ }).click();
		await page.getByRole('button', { name: 'Undo last change' }).waitFor();
		expect(await faultsOf(page)).toEqual([]);
	});
}
