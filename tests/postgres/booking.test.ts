import { fork } from 'node:child_process';
import { once } from 'node:events';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildPage } from '../../scripts/build-page.js';
import { createBookingManager } from '../../src/lib/booking.js';
import { createPostgresLog } from '../../src/lib/history.js';
import { emptySchema, serverUrl } from '../support/databases.js';

describe.skipIf(!serverUrl)('bookings on a real PostgreSQL', () => {
	let serverFile;
	beforeAll(async () => {
		const { folder, remove } = await buildPage(new URL('.', import.meta.url), {
			ssr: 'booking-server.ts'
		});
		serverFile = `${folder}/server.mjs`;
		return remove;
	}, 120_000);

	/** Runs four servers until all 200 bookings are answered and `notifications` are sent. */
	async function fromFourProcesses(job, notifications) {
		const database = await emptySchema();
		const servers = [0, 1, 2, 3].map(() => fork(serverFile, [job, database.url], { execArgv: [] }));
		onTestFinished(async () => {
			for (const server of servers) server.kill('SIGKILL');
			await database.close();
		});
		await Promise.all(servers.map((server) => once(server, 'message')));
		const messages = [];
		for (const server of servers)
			server.on('message', (message) => messages.push(message)).send('go');
		await vi.waitFor(
			() => expect(messages.length).toBeGreaterThanOrEqual(200 + notifications),
			45_000
		);
		const ended = Promise.all(servers.map(async (server) => (await once(server, 'close'))[0]));
		for (const server of servers) server.send('stop');
		expect(await ended).toEqual([0, 0, 0, 0]);

		const manager = createBookingManager({ log: await createPostgresLog(database.client) });
		const all = (field) => messages.flatMap((message) => message[field] ?? []);
		return { all, appointments: await manager.listAppointments() };
	}

	test('200 bookings of one slot from four processes give exactly one, and one notification', async () => {
		const { all, appointments } = await fromFourProcesses('oneSlot', 1);
		expect(all('refused')).toEqual(Array(199).fill('RuleViolationError'));
		expect(appointments.map(({ id }) => id)).toEqual(all('id'));
		expect(all('sent')).toEqual([1]);
	});

	test('200 guests from four processes, for a class of 12, give exactly 12', async () => {
		const { all, appointments } = await fromFourProcesses('seats', 12);
		expect(all('status').sort()).toEqual([...Array(12).fill(201), ...Array(188).fill(409)]);
		expect([appointments.length, all('sent').length]).toEqual([12, 12]);
	});

	test('200 bookings that do not clash all get through, and each is sent by one server', async () => {
		const { all, appointments } = await fromFourProcesses('ownSlots', 200);
		expect(appointments).toHaveLength(200);
		expect(all('sent').sort((a, b) => a - b)).toEqual(appointments.map((_, n) => n + 1));
	});
});
