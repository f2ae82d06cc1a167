import { withoutLiveUpdates } from '../../scripts/demo-server.js';
import { CalendarDriver } from '../support/calendar-driver.js';
import { expect } from '../support/test.js';
import { dayIn, openDesk } from './centre.js';
import { test } from './demo-test.js';

test('the front desk books a request on a free court, and on no taken one', async ({
	calendar,
	page
}) => {
	await page.goto('/front-desk');
	await page.getByRole('searchbox').waitFor();
	const request = page
		.getByRole('region', { name: 'Requests' })
		.getByRole('button', { name: /Trial lesson/ });
	const booked = calendar.part('event').filter({ hasText: 'Trial lesson' });
	// Only a page that has come to life makes its requests draggable.
	await expect(request).toHaveCSS('user-select', 'none');
	const taken = calendar.part('event').filter({ hasText: 'Junior squad' });
	await taken.scrollIntoViewIfNeeded();
	await calendar.drag(request, taken);
	await expect(calendar.part('error')).toContainText('Overlaps Junior squad');
	await expect(booked).toHaveCount(0);

	// That court is free from noon, when the squad's two hours end, until five.
	const { x, y, width, height } = (await taken.boundingBox())!;
	await calendar.drag(request, { x: x + width / 2, y: y + height * 2.3 });
	await expect(booked).toHaveCount(1);
	await expect(request).toHaveCount(0);
	await page.reload();
	await page.locator('[data-part=calendar][data-scheme]').waitFor();
	await expect(booked).toHaveCount(1);
	await expect(request).toHaveCount(0);

	await page.getByRole('searchbox').fill('trial');
	await expect(calendar.part('event')).toHaveCount(1);
	await expect(page).toHaveURL(/q=trial/);
	await page.setViewportSize({ width: 360, height: 740 });
	await calendar.settle();
	expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('a request waits again when its booking is undone', async ({ calendar, page }) => {
	await openDesk(page);
	const request = page.getByRole('region', { name: 'Requests' }).getByText('Trial lesson');
	const taken = calendar.part('event').filter({ hasText: 'Junior squad' });
	await taken.scrollIntoViewIfNeeded();
	const { x, y, width, height } = (await taken.boundingBox())!;
	for (const undo of ['Undo', 'Undo last change']) {
		await calendar.drag(request, { x: x + width / 2, y: y + height * 2.3 });
		await expect(request).toHaveCount(0);
		const history = page.getByRole('region', { name: 'History' }).getByRole('listitem');
		await expect(history).toHaveCount(undo === 'Undo' ? 1 : 3);
		await page.getByRole('button', { name: undo, exact: true }).click();
		if (undo !== 'Undo') await page.getByRole('button', { name: 'Remove booking' }).click();
		await expect(request).toHaveCount(1);
	}
});

test('a request that two desks drag in is booked once', async ({
	context,
	page,
	demo,
	problems
}) => {
	problems.allow(/status of 409|already has a court/);
	const other = await context.newPage();
	// This desk has not yet heard that the request is served.
	await withoutLiveUpdates(other);
	await openDesk(page);
	await openDesk(other, dayIn(3));
	for (const desk of [page, other]) {
		await desk.bringToFront();
		const calendar = new CalendarDriver(desk, demo);
		const taken = calendar.part('event').filter({ hasText: 'Junior squad' });
		await taken.scrollIntoViewIfNeeded();
		const { x, y, width, height } = (await taken.boundingBox())!;
		const request = desk.getByRole('region', { name: 'Requests' }).getByText('Trial lesson');
		const answered = desk.waitForResponse((reply) => reply.request().method() === 'POST');
		await calendar.drag(request, { x: x + width / 2, y: y + height * 2.8 });
		await answered;
	}
	await expect(other.locator('[data-part=error]')).toContainText('already has a court');
	expect(await (await page.request.get('/api/desk/bookings?q=trial')).json()).toHaveLength(1);
});

test('a booking that is set to repeat is refused in plain words', async ({ calendar, page }) => {
	await openDesk(page);
	await calendar.part('event').filter({ hasText: 'Junior squad' }).click();
	await page.getByLabel('Repeat', { exact: true }).selectOption({ label: 'Weekly' });
	await page.getByRole('button', { name: 'Save' }).click();
	await expect(page.getByRole('dialog')).toContainText('A booking cannot repeat');
});
