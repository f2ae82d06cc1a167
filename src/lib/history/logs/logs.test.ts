import 'fake-indexeddb/auto';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { emptyDatabase } from '../../../../tests/support/databases.js';
import { generateId } from '../../core/id.js';
import {
	ConcurrencyError,
	createHistoryStore,
	createIndexedDbLog,
	createMemoryLog,
	createPostgresLog
} from '../../history.js';
import { noOverlap } from '../../rules/overlap.js';

let database;
beforeAll(async () => void (database = await emptyDatabase()), 180_000);
afterAll(() => database.close());

const memory = createMemoryLog();
const slot = { start: '2026-03-02T09:00:00Z', end: '2026-03-02T10:00:00Z' };
const awkward = 'a\0b\ud800 \udc00\n"\\u0000\' 😀';
const soon = (check) => vi.waitFor(check, { timeout: 20_000 });

describe.each([
	['memory', () => memory],
	['IndexedDB', () => createIndexedDbLog('contract')],
	['Postgres', () => createPostgresLog(database.client)]
])('the %s log', (_, open) => {
	test('gives back any JSON in order, from a version on, stream by stream', async () => {
		const [log, stream] = [await open(), generateId() + awkward];
		const entries = [{ text: awkward }, { position: 2 }, { deep: [null, { n: 1.5 }] }];
		expect(await log.read(stream)).toEqual([]);
		await log.append(stream, entries.slice(0, 2), 0);
		await log.append(stream, [], 2);
		await log.append(stream, entries.slice(2), 2);
		await log.append(stream.replace('\ud800', '\ud801'), [{ other: true }], 0);
		(await log.read(stream))[0].text = 'changed by a reader';

		expect(await (await open()).read(stream)).toEqual(entries);
		expect(await log.read(stream, 0)).toEqual(entries);
		expect(await log.read(stream, 2)).toEqual(entries.slice(1));
		expect(await log.read(stream, 2, 1)).toEqual([entries[1]]);
		expect(await log.read(stream, 4)).toEqual([]);
	});

	test('stores nothing of an append that is behind, ahead or not JSON', async () => {
		const [log, stream] = [await open(), generateId()];
		await log.append(stream, [{ n: 1 }, { n: 2 }], 0);
		for (const version of [0, 1, 3]) {
			await expect(log.append(stream, [{}, {}, {}], version)).rejects.toThrow(ConcurrencyError);
			await expect(log.append(stream, [], version)).rejects.toThrow(ConcurrencyError);
		}
		await expect(log.append(stream, [{}, { n: 1n }], 2)).rejects.toThrow(/BigInt/);
		await expect(log.append(stream, [{}], undefined)).rejects.toThrow(/expectedVersion/);
		expect(await log.read(stream)).toEqual([{ n: 1 }, { n: 2 }]);
	});

	test('compacts and overwrites a stream, whose versions go on counting', async () => {
		const [log, stream] = [await open(), generateId() + awkward];
		const entries = (...versions) => versions.map((version) => ({ version, text: awkward }));
		await log.append(stream, entries(1, 2, 3), 0);
		await expect(log.compact(stream, entries(3), 2)).rejects.toThrow(ConcurrencyError);
		expect(await log.read(stream)).toHaveLength(3);
		await log.compact(stream, entries(4, 5, 6), 3);
		await expect(log.append(stream, entries(1), 0)).rejects.toThrow(ConcurrencyError);
		await log.append(stream, entries(7), 6);
		await log.overwrite(stream, [{ version: 2 }, { version: 5 }, { version: 7 }, { version: 9 }]);
		expect(await log.read(stream, 1, 2)).toEqual([...entries(4), { version: 5 }]);
		expect(await log.read(stream, 6)).toEqual([...entries(6), { version: 7 }]);
	});

	test('lets one of many writers at a version through', async () => {
		const stream = generateId();
		const logs = await Promise.all(Array.from({ length: 8 }, open));
		const outcomes = await Promise.all(
			logs.map((log, n) =>
				log.append(stream, [{ n }, { n }], 0).then(
					() => 'stored',
					(error) => error.name
				)
			)
		);
		const n = outcomes.indexOf('stored');
		expect(outcomes.toSorted()).toEqual([...Array(7).fill('ConcurrencyError'), 'stored']);
		expect(await logs[0].read(stream)).toEqual([{ n }, { n }]);
	});

	test('tells subscribers of appends until they leave', async () => {
		const [log, stream, stays, leaves] = [await open(), generateId(), vi.fn(), vi.fn()];
		const stop = log.subscribe(stays, stream);
		log.subscribe(leaves, stream)();
		await (await open()).append(stream, [{}], 0);
		await soon(() => expect(stays).toHaveBeenCalled());
		stop();
		expect(leaves).not.toHaveBeenCalled();
	});

	test('keeps stores in step, and gives a contested slot to one of them', async () => {
		const options = { streamId: generateId(), rules: [noOverlap] };
		const stores = await Promise.all(
			Array.from({ length: 4 }, async () => createHistoryStore({ ...options, log: await open() }))
		);
		const outcomes = await Promise.allSettled(
			Array.from({ length: 20 }, (_, n) => stores[n % 4].createEvent({ ...slot, title: awkward }))
		);
		const refusals = outcomes.flatMap(({ reason }) => reason?.name ?? []);
		expect(refusals).toEqual(Array(19).fill('RuleViolationError'));
		const [{ id }] = await stores[3].getEvents();
		for (const store of stores)
			expect(await store.getEvents()).toMatchObject([{ id, title: awkward }]);

		const changed = vi.fn();
		stores[0].subscribe(changed);
		await stores[1].deleteEvent(id);
		await soon(() => expect(changed).toHaveBeenCalled());
		expect(await stores[2].undo(id)).toMatchObject({ title: awkward, version: 3 });
		await Promise.all(stores.map((store) => store.close()));
	});
});

test('tables of a newer format are refused and left as they are', async () => {
	const { client } = database;
	const log = await createPostgresLog(client);
	await client.query('UPDATE daytide_format SET version = 2');
	await expect(createPostgresLog(client)).rejects.toThrow(/newer format/);
	await expect(log.append('late', [{}], 0)).rejects.toThrow(/newer format/);
	expect((await client.query('SELECT version FROM daytide_format')).rows).toEqual([{ version: 2 }]);
	await client.query('UPDATE daytide_format SET version = 1');
	expect(await log.read('late')).toEqual([]);
});

test('an IndexedDB database of a newer format is refused and left as it is', async () => {
	const log = createIndexedDbLog('upgraded');
	await log.append('s', [{}], 0);
	const upgrade = indexedDB.open('daytide-log:upgraded', 2);
	await new Promise((resolve) => (upgrade.onsuccess = resolve));
	await expect(log.append('s', [{}], 1)).rejects.toThrow(/newer format/);
	const count = upgrade.result.transaction('entries').objectStore('entries').count();
	await soon(() => expect(count.result).toBe(1));
});

test('a log that is given the wrong thing says so, and quotes no password', async () => {
	expect(() => createIndexedDbLog()).toThrow(/needs a name/);
	await expect(createPostgresLog('postgres://me:secret@127.0.0.1/db')).rejects.toThrow(
		/pool or a PGlite, but got text$/
	);
});
