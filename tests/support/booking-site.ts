import { Readable } from 'node:stream';
import { expect, type Page } from '@playwright/test';
import { createTransport } from 'nodemailer';
import { serve } from '../../scripts/serve.js';
import {
	createBookingHandler,
	createBookingManager,
	createSMTPTransport
} from '../../src/lib/booking.js';
import { createMemoryAdapter, createRestAdapter } from '../../src/lib/core.js';
import { createHandler } from '../../src/lib/server.js';
import { axeViolations } from './axe.js';
import { startMailServer } from './mail-server.js';

/** An hour of the day after tomorrow, in UTC. */
export const hourAt = (hour: number) =>
	new Date(new Date().setUTCHours(48 + hour, 0, 0, 0)).toISOString();

/** A salon on an origin of its own: its booking handler, its mail, and a desk that follows it live. */
export async function startBookingSite(bookingPage = 'http://127.0.0.1/book') {
	const mail = await startMailServer();
	const day = hourAt(0).slice(0, 10);
	const bookings = createBookingManager({
		timezone: 'UTC',
		workingHours: { start: 9, end: 17, from: day },
		resources: [
			{ id: 'ann', label: 'Ann' },
			{ id: 'bob', label: 'Bob' }
		]
	});
	const fields = [
		{ key: 'length', label: 'Hair length', type: 'select', options: ['Short', 'Long'] },
		{ key: 'notes', label: 'Notes', type: 'textarea' },
		{ key: 'wash', label: 'With a wash', type: 'checkbox' }
	];
	const classes = createMemoryAdapter([{ id: 'c', title: 'Braiding', start: hourAt(18) }]);
	const services = [
		{
			id: 'cut',
			label: 'Haircut',
			description: 'Cut and <b>dry</b>.',
			duration: 60,
			needs: [['ann', 'bob']],
			fields
		},
		{ id: 'class', label: 'Braiding class', classes, seats: 3, confirm: 'manual' }
	];
	const guests = createBookingHandler({
		bookings,
		services,
		secret: 'a secret for the tests, long enough',
		cors: { origins: '*' }
	});
	const template = async ({ appointment }) => ({
		to: appointment.metadata?.email,
		text: await guests.linkFor(appointment, bookingPage)
	});
	bookings.use(
		createSMTPTransport({
			transporter: createTransport(mail.url),
			from: 'desk@example.com',
			template
		})
	);

	const server = await serve(async (request, response) => {
		const { method, headers, url } = request;
		const body = ['POST', 'PATCH'].includes(method) ? Readable.toWeb(request) : undefined;
		const reply = await guests(
			new Request(`http://127.0.0.1${url}`, { method, headers, body, duplex: 'half' })
		);
		response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
	});

	const staff = createHandler({ adapter: bookings.adapter, authorize: () => 'desk' });
	const desk = createRestAdapter({
		baseUrl: 'http://127.0.0.1',
		live: true,
		fetch: (url, init) => staff(new Request(url, init))
	});
	const site = {
		api: server.origin,
		bookings,
		mails: mail.mails,
		/** What the desk shows. It loads only when the live stream tells it to. */
		atDesk: [] as string[],
		linkIn: (index: number) =>
			/http\S+#booking\S+/.exec(
				mail.mails[index].raw.replaceAll('=\r\n', '').replaceAll('=3D', '=')
			)![0],
		async close() {
			stop();
			await bookings.close();
			await Promise.all([server.close(), mail.close()]);
		}
	};
	const stop = desk.subscribe(async () => {
		const events = await desk.fetchEvents({
			start: new Date(hourAt(0)),
			end: new Date(hourAt(24))
		});
		site.atDesk = events.map(({ title, start }) => `${title} ${new Date(start).getUTCHours()}`);
	});
	return site;
}

/** Presses the button with a name. */
export const press = (page: Page, name: string | RegExp) =>
	page.getByRole('button', { name }).click();

/** Types the guest's name and address. */
export async function fillDetails(page: Page, name = 'Ada') {
	await page.getByLabel('Name').fill(name);
	await page.getByLabel('Email').fill('ada@example.com');
}

/** Checks the form against WCAG 2.1 AA, and that it does not make the page scroll sideways. */
export async function expectAccessible(page: Page, selector: string) {
	expect(await axeViolations(page, selector)).toEqual([]);
	expect(
		await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)
	).toBeLessThanOrEqual(0);
}

/** Books, moves by the mail's link and cancels, as a guest in New York, while the desk looks on. */
export async function bookMoveAndCancel(
	page: Page,
	site,
	selector: string,
	follow: (link: string) => Promise<unknown>
) {
	const heading = (name: string) => page.getByRole('heading', { name });
	const slot = (hour: number) => page.locator('[data-part=booking-slot]').nth(hour - 9);
	const local = (hour: number) =>
		new Date(hourAt(hour))
			.toLocaleTimeString('en-US', { timeZone: 'America/New_York', timeStyle: 'short' })
			.replace(/\s/, ' ');
	await expect(page.getByText('Cut and <b>dry</b>.')).toBeVisible();
	await expectAccessible(page, selector);
	await press(page, /^Haircut/);
	await page.getByLabel('With').selectOption('Bob');
	await expect(slot(14)).toHaveText(local(14));
	await expectAccessible(page, selector);
	await slot(14).click();
	await fillDetails(page);
	await page.getByLabel('Hair length').selectOption('Long');
	await page.getByLabel('With a wash').check();
	await expectAccessible(page, selector);
	await press(page, 'Confirm booking');
	await expect(heading('You are booked')).toBeFocused();
	await expectAccessible(page, selector);
	await expect.poll(() => site.atDesk).toEqual(['Haircut: Ada 14']);
	const [{ resourceId, metadata }] = await site.bookings.listAppointments();
	expect([resourceId, metadata]).toMatchObject(['bob', { length: 'Long', wash: true }]);
	await expect(page.locator('[data-part=booking-reference]')).toHaveText(metadata.reference);
	const file = await page.request.get(
		(await page.getByRole('link', { name: 'Add to calendar' }).getAttribute('href'))!
	);
	expect(await file.text()).toContain('SUMMARY:Haircut');

	await expect.poll(() => site.mails.length).toBe(1);
	await page.evaluate(() => sessionStorage.clear());
	await follow(site.linkIn(0));
	await press(page, 'Change time');
	await slot(16).click();
	await press(page, 'Confirm new time');
	await expect(page.locator('[data-part=booking-summary]')).toContainText(local(16));
	await expect.poll(() => site.atDesk).toEqual(['Haircut: Ada 16']);

	await press(page, 'Cancel booking');
	await expect(page.getByRole('button', { name: 'Keep it' })).toBeFocused();
	await press(page, 'Cancel booking');
	await expect(heading('This booking is cancelled')).toBeFocused();
	await expect.poll(() => site.atDesk).toEqual([]);
	await expect
		.poll(() => site.mails.map(({ raw }) => /method=(\w+)/.exec(raw)?.[1]))
		.toEqual(['REQUEST', 'REQUEST', 'CANCEL']);
}
