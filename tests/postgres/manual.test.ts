import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createHandler } from '../../src/lib/server.js';
import { CHECKOUT, tokensOf } from '../docs/manual.js';
import { emptySchema, serverUrl } from '../support/databases.js';
import { startMailServer } from '../support/mail-server.js';

/** Runs the examples of the booking pages that hold these words, as one module. */
async function paste(...words: string[]) {
	const blocks = ['booking', 'guest-booking'].flatMap((page) =>
		tokensOf(`docs/${page}.md`, 'code').map(({ text }) => text)
	);
	const code = words.map((word) => blocks.find((block) => block.includes(word))).join('\n');
	const file = join(CHECKOUT, `tests/postgres/pasted-${crypto.randomUUID()}.ts`);
	// The manager is noted wherever it is made, so that the test can close it.
	const noted = code
		.replace(/import { building }.*/, 'const building = false;')
		.replace('= createBookingManager(', '= pasted.bookings = createBookingManager(');
	writeFileSync(
		file,
		`export const pasted = {};\nconst email = 'ada@example.com';\n${noted}\npasted.pool = pool;`
	);
	const { pasted, init, handle } = await import(file).finally(() => rmSync(file));
	onTestFinished(async () => void (await pasted.bookings?.close(), await pasted.pool.end()));
	Object.assign(pasted, { init, handle });
	return pasted;
}

describe.skipIf(!serverUrl)('the manual’s booking examples, pasted as they stand', () => {
	test('keep their data, refuse a clash and the night, mail one mailbox and tell strangers nothing', async () => {
		const [database, server] = [await emptySchema(), await startMailServer()];
		onTestFinished(() => database.close().then(server.close));
		vi.stubEnv('DATABASE_URL', database.url).stubEnv('SMTP_URL', server.url);
		const logged = vi.spyOn(console, 'error').mockImplementation(() => {});

		await paste('createBookingManager(');
		const { bookings } = await paste('createBookingManager(', 'createSMTPTransport(');
		const [first, second] = await bookings.listAppointments();
		expect(first.endsAt).toBe(second.startsAt);
		const book = (start, email = 'bob@example.com') =>
			bookings.createAppointment({
				title: 'Dye',
				description: 'Always late',
				startsAt: +new Date(start),
				endsAt: +new Date(start) + 600_000,
				metadata: { email }
			});
		await expect(book(first.startsAt)).rejects.toMatchObject({ name: 'RuleViolationError' });
		await expect(book('2030-01-08T02:00Z')).rejects.toMatchObject({ name: 'RuleViolationError' });

		await book('2030-01-08T10:00Z', ['eve@example.com', 'mallory@example.com']);
		await book('2030-01-08T11:00Z');
		await vi.waitFor(() => expect(server.mails).toHaveLength(1), 30_000);
		expect(server.mails[0].to).toEqual(['bob@example.com']);
		expect(server.mails[0].raw).not.toContain('Always late');
		expect(logged.mock.calls.join()).toContain('not one mail address');

		const authorize = (_, { action }) => action === 'read';
		const handle = createHandler({ adapter: bookings.adapter, authorize });
		for (const path of ['events', 'events.ics']) {
			const url = `http://127.0.0.1/${path}?start=2030-01-07&end=2030-01-12`;
			const text = await (await handle(new Request(url))).text();
			expect(text).toContain('Busy');
			expect(text).not.toMatch(/Haircut|Dye|example\.com|late/);
		}
	});

	test('let guests book only with a secret, and mail each a link that opens their booking', async () => {
		const [database, server] = [await emptySchema(), await startMailServer()];
		onTestFinished(() => database.close().then(server.close));
		vi.stubEnv('DATABASE_URL', database.url).stubEnv('SMTP_URL', server.url);
		const route = await paste('createBookingHandler(');
		async function call(path, body?) {
			const post = body && {
				method: 'POST',
				body: JSON.stringify(body),
				headers: { 'content-type': 'application/json' }
			};
			const request = new Request(`http://127.0.0.1/api/booking${path}`, post);
			const event = { request, url: new URL(request.url), getClientAddress: () => '127.0.0.1' };
			return (await route.handle({ event })).json();
		}
		await expect(route.init()).rejects.toThrow('secret must');
		await route.bookings.close();

		vi.stubEnv('BOOKING_SECRET', crypto.randomUUID());
		await route.init();
		const [{ startsAt }] = await call(
			`/slots?service=cut&from=${Date.now() + 3_600_000}&to=${Date.now() + 700_000_000}`
		);
		const booking = await call('/bookings', {
			service: 'cut',
			startsAt,
			name: 'Ada',
			email: 'ada@example.com'
		});
		await vi.waitFor(() => expect(server.mails).toHaveLength(1), 30_000);
		const [, token] = /#booking=3D([\w-]+)/.exec(server.mails[0].raw.replaceAll('=\r\n', ''));
		expect(await call(`/bookings/${token}`)).toEqual(booking);
	});

	test('keep appointments in a table of the app’s own, where one of many servers gets a slot', async () => {
		const database = await emptySchema();
		onTestFinished(database.close);
		vi.stubEnv('DATABASE_URL', database.url);
		const servers = await Promise.all([1, 2, 3].map(() => paste('CREATE TABLE')));
		const slot = { title: 'Cut', startsAt: '2030-01-07T09:00', endsAt: '2030-01-07T10:00' };
		await Promise.allSettled(
			Array.from({ length: 30 }, (_, n) => servers[n % 3].bookings.createAppointment(slot))
		);
		const [{ id }, ...others] = await servers[0].bookings.listAppointments();
		await servers[1].bookings.confirmAppointment(id);
		await servers[2].bookings.cancelAppointment(id);
		expect([others, (await servers[0].bookings.restoreAppointment(id)).status]).toEqual([
			[],
			'confirmed'
		]);
		const { rows } = await database.client.query('SELECT id, status FROM appointments');
		expect(rows).toEqual([{ id, status: 'confirmed' }]);
	});
});
