import { fork } from 'node:child_process';
import { once } from 'node:events';
import pg from 'pg';
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { buildPage } from '../../scripts/build-page.js';
import { createHistoryStore, createPostgresLog } from '../../src/lib/history.js';
import { emptySchema, serverUrl } from '../support/databases.js';

describe.skipIf(!serverUrl)('history on a real PostgreSQL', () => {
	let writerFile, database;
	const children = [];
	const soon = (check) => vi.waitFor(check, { timeout: 30_000 });
	const openStore = async () =>
		createHistoryStore({ log: await createPostgresLog(database.client) });

	beforeAll(async () => {
		const { folder, remove } = await buildPage(new URL('.', import.meta.url), {
			ssr: 'history-writer.ts'
		});
		writerFile = `${folder}/server.mjs`;
		return remove;
	}, 120_000);
	beforeEach(async () => void (database = await emptySchema()));
	afterEach(async () => {
		for (const child of children.splice(0)) child.kill('SIGKILL');
		await database.close();
	});

	/** Starts writers at one moment on a schema with no tables, so that they also race to migrate. */
	async function start(count, job) {
		const writers = Array.from({ length: count }, () =>
			fork(writerFile, [job, database.url], { execArgv: [] })
		);
		children.push(...writers);
		await Promise.all(writers.map((writer) => once(writer, 'message')));
		const answers = [];
		for (const writer of writers) writer.on('message', (answer) => answers.push(answer)).send('go');
		const ended = Promise.all(writers.map(async (writer) => (await once(writer, 'close'))[0]));
		return { writers, answers, ended };
	}

	async function fromFourProcesses(job) {
		const { answers, ended } = await start(4, job);
		expect(await ended).toEqual([0, 0, 0, 0]);
		return { answers, events: await (await openStore()).getEvents() };
	}

	test('200 writes of one slot from four processes give one event', async () => {
		const { answers, events } = await fromFourProcesses('oneSlot');
		expect(answers.filter(({ refused }) => refused === 'RuleViolationError')).toHaveLength(199);
		expect(events).toMatchObject([{ id: answers.find(({ id }) => id).id }]);
	});

	test('writes that do not clash all get through', async () => {
		const { answers, events } = await fromFourProcesses('ownSlots');
		expect(answers.filter(({ id }) => id)).toHaveLength(100);
		expect(events).toHaveLength(100);
	});

	test('a request that is repeated on every server is stored once', async () => {
		const { answers, events } = await fromFourProcesses('sameCommands');
		expect([answers.length, events.length]).toEqual([80, 20]);
		for (const { id, hour } of answers) expect(id).toBe(events[hour].id);
	});

	test('a process killed in mid-write loses nothing acknowledged, and retries make no duplicate', async () => {
		const { writers, answers, ended } = await start(1, 'withoutEnd');
		await soon(() => expect(answers.length).toBeGreaterThan(100));
		writers[0].kill('SIGKILL');
		expect(await ended).toEqual([null]);

		const store = await openStore();
		const ids = (await store.getEvents()).map(({ id }) => id);
		expect(ids).toEqual(expect.arrayContaining(answers.map(({ id }) => id)));
		const length = ids.length + 50;
		await Promise.all(
			Array.from({ length }, (_, hour) =>
				store.createEvent({ start: Date.UTC(2030, 0, 1, hour) }, { commandId: `hour ${hour}` })
			)
		);
		expect(await store.getEvents()).toHaveLength(length);
	});

	test('many connections can create the tables at once', async () => {
		await Promise.all(Array.from({ length: 10 }, () => database.client.query('SELECT 1')));
		await Promise.all(Array.from({ length: 10 }, () => createPostgresLog(database.client)));
		expect((await database.client.query('TABLE daytide_format')).rows).toEqual([{ version: 1 }]);
	});

	test('a subscriber hears other servers, also after losing its connection, and lets go on close', async () => {
		const listening = `FROM pg_stat_activity WHERE application_name = '${database.schema}' AND query LIKE 'LISTEN%'`;
		const listeners = async () => (await database.client.query(`SELECT pid ${listening}`)).rowCount;
		const otherPool = new pg.Pool({ connectionString: database.url });
		const other = createHistoryStore({ log: await createPostgresLog(otherPool) });
		const [store, changed] = [await openStore(), vi.fn()];
		store.subscribe(changed);
		await soon(async () => expect(await listeners()).toBe(1));
		await other.createEvent({ start: 0 });
		await soon(() => expect(changed).toHaveBeenCalledTimes(1));

		await database.client.query(`SELECT pg_terminate_backend(pid) ${listening}`);
		await other.createEvent({ start: 0 });
		await soon(() => expect(changed).toHaveBeenCalledTimes(2));
		await store.close();
		await soon(async () => expect(await listeners()).toBe(0));
		await otherPool.end();
	});
});
