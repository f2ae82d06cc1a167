import { ar } from '../../src/lib/labels/ar.js';
import {
	bookMoveAndCancel,
	expectAccessible,
	fillDetails,
	hourAt,
	press,
	startBookingSite
} from '../support/booking-site.js';
import { expect, test as base } from '../support/test.js';

const FORM = '[data-part=booking]';

const test = base.extend({
	site: async ({ page }, use) => {
		const site = await startBookingSite();
		await use(site);
		await page.close();
		await site.close();
	},
	open: ({ calendar, site }, use) =>
		use((props = {}, options = {}) =>
			calendar.mount({ api: site.api, ...props }, { component: 'Booking', ...options })
		)
});
const slots = (page) => page.locator('[data-part=booking-slot]');

test.describe('in New York', () => {
	test.use({ timezoneId: 'America/New_York' });

	test('a guest books, moves by the mail’s link and cancels, and the desk sees each step', async ({
		page,
		site,
		open
	}) => {
		await open();
		await bookMoveAndCancel(page, site, FORM, async (link) => {
			await page.reload();
			await open({ token: link.split('=')[1] });
		});
	});
});

test('what was typed survives a taken slot, going offline and a reload', async ({
	context,
	page,
	site,
	open,
	problems
}) => {
	problems.allow(/status of (409|404)|ERR_INTERNET_DISCONNECTED/);
	await open({ service: 'cut' });
	await slots(page).first().click();
	await fillDetails(page);
	await page.getByLabel('Notes').fill('No clippers');
	for (const resourceId of ['ann', 'bob'])
		await site.bookings.createAppointment({
			title: 'Other',
			startsAt: hourAt(9),
			endsAt: hourAt(10),
			resourceId
		});
	await press(page, 'Confirm booking');
	await expect(page.getByRole('alert')).toContainText('no longer available');
	await expect(slots(page).first()).toHaveText('10:00 AM');
	await slots(page).first().click();

	await context.setOffline(true);
	await press(page, 'Confirm booking');
	await expect(page.getByRole('alert')).toContainText('check your connection');
	await context.setOffline(false);
	await page.reload();
	await open({ service: 'cut' });
	await slots(page).first().click();
	await expect(page.getByLabel('Notes')).toHaveValue('No clippers');
	await press(page, 'Confirm booking');
	await page.getByRole('heading', { name: 'You are booked' }).waitFor();
	await page.reload();
	await open({ service: 'cut' });
	await expect(page.locator('[data-part=booking-summary]')).toContainText('10:00 AM – 11:00 AM');
	await press(page, 'Make another booking');
	await expect(slots(page).first()).toHaveText('10:00 AM');
});

for (const then of ['corrects a letter and sends again', 'reloads']) {
	test(`a guest whose reply was lost, and who ${then}, is booked once`, async ({
		page,
		site,
		open,
		problems
	}) => {
		problems.allow(/ERR_FAILED/);
		await open({ service: 'cut' });
		await slots(page).first().click();
		await fillDetails(page, 'Adaa');
		await page.route('**/bookings', (route) => route.fetch().then(() => route.abort()), {
			times: 1
		});
		await press(page, 'Confirm booking');
		await page.getByRole('alert').waitFor();
		if (then === 'reloads') await page.reload().then(() => open({ service: 'cut' }));
		else await fillDetails(page).then(() => press(page, 'Confirm booking'));
		await page.getByRole('heading', { name: 'You are booked' }).waitFor();
		expect(await site.bookings.listAppointments()).toHaveLength(1);
	});
}

test('a class can be booked by keyboard alone, in another zone', async ({ page, open }) => {
	await open();
	await page.getByRole('button', { name: 'Braiding class' }).press('Enter');
	await expect(page.getByRole('heading', { name: 'Braiding class' })).toBeFocused();
	await expect(slots(page)).toHaveText(['6:00 PM 3 places left']);
	await page.keyboard.press('Tab');
	await page.keyboard.type('Asia/Tokyo');
	await expect(slots(page)).toHaveText([/^3:00 AM/]);
	for (let n = 0; n < 6 && !(await slots(page).and(page.locator(':focus')).count()); n++)
		await page.keyboard.press('Tab');
	await page.keyboard.press('Enter');
	await expect(page.getByRole('heading', { name: 'Your details' })).toBeFocused();
	for (const text of ['Ada', 'ada@example.com'])
		await page.keyboard.press('Tab').then(() => page.keyboard.type(text));
	await page.keyboard.press('Enter');
	await expect(page.getByRole('heading', { name: /waiting to be confirmed/ })).toBeFocused();
});

test('a failed load can be retried, and a wrong link or address says so', async ({
	page,
	open,
	problems
}) => {
	problems.allow(/ERR_FAILED|status of 40[04]/);
	await page.route('**/services', (route) => route.abort(), { times: 1 });
	await open({ service: 'cut', token: 'wrong' });
	await press(page, 'Retry');
	await expect(page.getByRole('alert')).toHaveText('This booking was not found.');
	await slots(page).first().click();
	await fillDetails(page);
	await page.getByLabel('Email').fill('ada@example');
	await press(page, 'Confirm booking');
	await expect(page.getByRole('alert')).toHaveText('Please check “Email”.');
});

test('it fits a phone, dark and from right to left', async ({ page, open }) => {
	await page.setViewportSize({ width: 320, height: 700 });
	const labels = Object.fromEntries(
		Object.entries(ar).filter(([, label]) => typeof label === 'string')
	);
	await open({ service: 'cut', locale: 'ar-EG', labels, theme: 'midnight' });
	await expect(page.locator(FORM)).toHaveAttribute('dir', 'rtl');
	await slots(page).first().waitFor();
	await expectAccessible(page, FORM);
	await slots(page).first().click();
	await expect(page.getByRole('heading', { name: ar.yourDetails })).toBeInViewport();
	await expectAccessible(page, FORM);
});
