import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import ICAL from 'ical.js';
import { createTransport } from 'nodemailer';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createBookingManager } from './manager.js';
import { createSMTPTransport } from './smtp.js';

async function setUp({ failures = 0 } = {}) {
	const mails: { to: string[]; raw: string }[] = [];
	const refusal = (responseCode: number) => Object.assign(new Error('No'), { responseCode });
	const server = new SMTPServer({
		disabledCommands: ['AUTH', 'STARTTLS'],
		disableReverseLookup: true,
		onRcptTo: ({ address }, _, done) =>
			done(address.startsWith('nobody') ? refusal(550) : undefined),
		async onData(stream, { envelope }, done) {
			const to = envelope.rcptTo.map(({ address }) => address);
			done(mails.push({ to, raw: await text(stream) }) <= failures ? refusal(451) : undefined);
		}
	});
	await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
	const { port } = server.server.address() as AddressInfo;
	const onerror = vi.fn();
	const manager = createBookingManager<{ email: string }>({
		onerror,
		rules: [],
		delivery: { retryDelay: 1 }
	});
	manager.use(
		createSMTPTransport({
			transporter: createTransport({ host: '127.0.0.1', port }),
			from: '"Desk, Front" <desk@example.com>',
			template: ({ type, appointment }) => ({ to: appointment.metadata?.email, text: type })
		})
	);
	onTestFinished(() => manager.close().then(() => server.close()));
	const book = (email: string, title = 'Cut') =>
		manager.createAppointment({
			title,
			startsAt: '2030-01-07T09:00Z',
			endsAt: '2030-01-07T10:00Z',
			metadata: { email }
		});
	const arrival = (count: number) => vi.waitFor(() => expect(mails).toHaveLength(count), 30_000);
	return { manager, mails, onerror, book, arrival };
}

function invitationIn(raw: string) {
	const base64 = /application\/ics.*?\r\n\r\n(.*?)\r\n--/s.exec(raw)?.[1] ?? '';
	const calendar = ICAL.Component.fromString(Buffer.from(base64, 'base64').toString());
	const properties = [calendar, ...calendar.getAllSubcomponents()].flatMap((one) =>
		one.getAllProperties()
	);
	return Object.fromEntries(properties.map((one) => [one.name, String(one.getFirstValue())]));
}

test('each mail carries an invitation that updates or cancels the one before', async () => {
	const { manager, mails, book, arrival } = await setUp({ failures: 1 });
	const { id } = await book(' Ada <ada@example.com> ');
	await manager.rescheduleAppointment({
		id,
		startsAt: '2030-01-08T09:00Z',
		endsAt: '2030-01-08T10:00Z'
	});
	await manager.confirmAppointment(id);
	await manager.cancelAppointment(id);
	await arrival(5);

	const ids = mails.map(({ raw }) => /^Message-ID:\s+(<.*>)/im.exec(raw)?.[1]);
	expect([ids[0], new Set(ids).size]).toEqual([ids[1], 4]);
	const invitations = mails.slice(1).map(({ raw }) => invitationIn(raw));
	expect(
		invitations.map((one) => [one.method, one.sequence, one.status, one.dtstart].join())
	).toEqual([
		'REQUEST,1,TENTATIVE,2030-01-07T09:00:00Z',
		'REQUEST,2,TENTATIVE,2030-01-08T09:00:00Z',
		'REQUEST,3,CONFIRMED,2030-01-08T09:00:00Z',
		'CANCEL,4,CANCELLED,2030-01-08T09:00:00Z'
	]);
	const people = { organizer: 'mailto:desk@example.com', attendee: 'mailto:ada@example.com' };
	for (const one of invitations) expect(one).toMatchObject({ ...people, uid: invitations[0].uid });
	expect(mails[4].raw).toMatch(/text\/calendar;.*method=CANCEL/);
});

test('a title with line breaks adds no header and no property', async () => {
	const { mails, book, arrival } = await setUp();
	await book('ada@example.com', 'Cut\r\nBcc: eve@example.com\nX-Added: 1\r\n\r\nURL:x');
	await arrival(1);
	const [{ to, raw }] = mails;
	expect(to).toEqual(['ada@example.com']);
	expect(raw.split('\r\n\r\n')[0]).toMatch(/^Subject: Cut Bcc: eve/m);
	expect(raw).not.toMatch(/^(Bcc|X-Added|URL):/m);
	expect(invitationIn(raw).summary).toBe('Cut\nBcc: eve@example.com\nX-Added: 1\n\nURL:x');
});

test('an address that cannot work is given up at once, and none sends no mail', async () => {
	const { mails, onerror, book, arrival } = await setUp();
	const bad = [
		'ada',
		'a@example.com, b@example.com',
		'a@example.com, B <b@example.com>',
		'a@example.com\r\nBcc: b@example.com',
		'nobody@example.com'
	];
	for (const email of [...bad, '', 'ada@example.com']) await book(email);
	await arrival(1);
	expect(mails[0].to).toEqual(['ada@example.com']);
	expect(onerror.mock.calls.flat()).toMatchObject(bad.map(() => ({ gaveUp: true, attempts: 1 })));
});

test('a delete cancels the invitation, and an expiry leaves it alone', async () => {
	const sendMail = vi.fn();
	const manager = createBookingManager({ expireCheckInterval: 1 });
	const events = ['appointment.deleted', 'appointment.expired'] as const;
	const template = () => ({ to: 'ada@example.com' });
	manager.use(
		createSMTPTransport({ transporter: { sendMail }, from: 'desk@example.com', template, events })
	);
	await manager.createAppointment({
		id: 'a',
		title: 'Far',
		startsAt: '2999-01-01',
		endsAt: '2999-01-02'
	});
	await manager.deleteAppointment('a');
	await manager.createAppointment({ title: 'Past', startsAt: 0, endsAt: 1 });
	await vi.waitFor(() => expect(sendMail).toHaveBeenCalledTimes(2), 30_000);
	await manager.close();
	expect(sendMail.mock.calls.map(([mail]) => mail.icalEvent?.method)).toEqual([
		'CANCEL',
		undefined
	]);
});
