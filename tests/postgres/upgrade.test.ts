import { fork } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildPage } from '../../scripts/build-page.js';
import { createBookingManager } from '../../src/lib/booking.js';
import { createHistoryStore, createPostgresLog } from '../../src/lib/history.js';
import { emptySchema, serverUrl } from '../support/databases.js';
import released from './stored-by-0.1.0.json';

const soon = (check) => vi.waitFor(check, { timeout: 30_000 });
const FILLERS = 3000;

/** The tables as release 0.1.0 made them, with what it wrote, and enough more for a snapshot. */
async function releasedDatabase() {
	const database = await emptySchema();
	onTestFinished(database.close);
	await database.client.query(`
		CREATE TABLE daytide_entries (
			stream text COLLATE "C" NOT NULL, version bigint NOT NULL, entry text NOT NULL,
			PRIMARY KEY (stream, version)
		);
		CREATE TABLE daytide_format AS SELECT 1 AS version`);
	const { calendar } = released.streams;
	const fillers = Array.from({ length: FILLERS }, (_, n) => ({
		...calendar[3],
		version: calendar.length + n + 1,
		eventId: `${n}`,
		after: { ...calendar[3].after, id: `${n}` }
	}));
	const streams = { ...released.streams, calendar: [...calendar, ...fillers] };
	for (const [stream, entries] of Object.entries(streams))
		await database.client.query(
			'INSERT INTO daytide_entries SELECT $1, n, e FROM unnest($2::text[]) WITH ORDINALITY AS t (e, n)',
			[stream, entries.map((entry) => JSON.stringify(entry))]
		);
	const count = async (where) =>
		(await database.client.query(`SELECT FROM daytide_entries WHERE ${where}`)).rowCount;
	return { ...database, count };
}

async function expectWhole(client) {
	const store = createHistoryStore({
		log: await createPostgresLog(client),
		timezone: 'Europe/Paris'
	});
	const events = await store.getEvents();
	expect(events).toHaveLength(FILLERS + 2);
	const entries = released.streams.calendar;
	expect(events.find(({ id }) => id === 'yoga').overrides).toEqual(entries[2].after.overrides);
	for (const id of ['yoga', 'holiday', 'gone'])
		expect(await store.getHistory(id)).toEqual(entries.filter(({ eventId }) => eventId === id));
	const yoga = { id: 'yoga', title: 'Yoga', start: '2030-01-07T18:00', rrule: 'FREQ=WEEKLY' };
	const repeated = await store.createEvent(yoga, { commandId: 'make yoga', caller: 'desk' });
	expect(repeated.version).toBe(1);
	return store;
}

describe.skipIf(!serverUrl)('a database that release 0.1.0 wrote', () => {
	test('opens whole, before and after its first snapshot, and can be changed', async () => {
		const { client, count } = await releasedDatabase();
		await (await expectWhole(client)).close();
		expect(await count(`stream = 'calendar/.snapshot'`)).toBeGreaterThan(1);
		const store = await expectWhole(client);
		expect((await store.undo('yoga')).overrides).toEqual({ '2030-01-14T18:00': null });
		expect(await store.undo('holiday')).toBeUndefined();
		await store.erase('yoga');
		await store.close();
		expect(await count(`entry ~ 'Yoga|Bring a mat'`)).toBe(0);
	});

	test('keeps its appointments, sends the messages that waited, and can erase a guest', async () => {
		const { client, count } = await releasedDatabase();
		const bookings = createBookingManager({ log: await createPostgresLog(client) });
		const sent = [];
		bookings.use({ name: 'smtp', handle: ({ sequence }) => sent.push(sequence) });
		expect(await bookings.listAppointments()).toEqual(released.appointments);
		await soon(() => expect(sent).toEqual([3, 4, 5]));
		expect((await bookings.restoreAppointment('bob')).status).toBe('confirmed');
		await bookings.eraseAppointment('ada');
		await bookings.close();
		expect([await count(`entry ~ 'ada@|of ada|book ada'`), await count(`entry ~ 'bob@'`)]).toEqual([
			0, 4
		]);
	});

	test('opens whole after a server is killed in the middle of writing the snapshot', async () => {
		const { client, url, schema, count } = await releasedDatabase();
		const { folder, remove } = await buildPage(new URL('.', import.meta.url), {
			ssr: 'history-writer.ts'
		});
		onTestFinished(remove);
		await client.query(`
			CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(60); RETURN NEW; END';
			CREATE TRIGGER halfway BEFORE INSERT ON daytide_entries FOR EACH ROW
			WHEN (NEW.stream = 'calendar/.snapshot' AND NEW.version = 4) EXECUTE FUNCTION stall()`);
		const server = fork(`${folder}/server.mjs`, ['open', url], { execArgv: [] });
		onTestFinished(() => void server.kill('SIGKILL'));
		await once(server, 'message');
		server.send('go');
		const stalled = `FROM pg_stat_activity WHERE application_name = '${schema}' AND wait_event = 'PgSleep'`;
		await soon(async () => expect((await client.query(`SELECT ${stalled}`)).rowCount).toBe(1));
		server.kill('SIGKILL');
		await client.query(`SELECT pg_terminate_backend(pid) ${stalled}`);
		await client.query('DROP TRIGGER halfway ON daytide_entries');

		expect(await count(`stream = 'calendar/.snapshot'`)).toBe(0);
		await (await expectWhole(client)).close();
		expect(await count(`stream = 'calendar/.snapshot'`)).toBeGreaterThan(4);
		await (await expectWhole(client)).close();
	});
});
