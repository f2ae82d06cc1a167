import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { heldAdapter, settle } from '../../../../tests/support/held-adapter.js';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { createRestAdapter } from '../../adapters/rest.js';
import { createEventStore } from '../../calendar/create-calendar.js';

const at = (date, hour = 0) => new Date(Date.UTC(2026, 2, date, hour));
const event = (id, date = 3) => ({ id, title: id ?? 'New', start: at(date, 9), end: at(date, 10) });
const week = (index = 0) => ({ start: at(2 + index * 7), end: at(9 + index * 7) });
const titles = (store) => store.events.map(({ title }) => title);

async function loaded(events = [event('a')]) {
	const held = heldAdapter(events);
	const onerror = vi.fn();
	const store = createEventStore(held.adapter, { timezone: 'UTC', onerror });
	store.load(week());
	await held.calls[0].answer();
	return { ...held, store, onerror };
}

test('three refreshes before any answer give each event once, as the same object', async () => {
	const { store, calls } = await loaded();
	const before = store.byId('a');
	for (let count = 0; count < 3; count++) store.refresh();
	expect(calls.map(({ options }) => options.signal.aborted)).toEqual([true, true, false]);
	while (calls.length) await calls[0].answer();
	expect(store.events).toHaveLength(1);
	expect(store.events[0]).toBe(before);
});

test.each([0, 1])('a move does not jump back under an older load (order %i)', async (first) => {
	const { store, calls } = await loaded();
	store.refresh();
	await calls[0].run();
	store.update('a', { start: at(4, 9) });
	for (const index of [first, 0]) {
		await calls[index].answer();
		expect(store.forDay('2026-03-04')).toMatchObject([{ id: 'a', end: at(4, 10) }]);
	}
});

test.each([
	['add', (store) => store.add(event(undefined, 4)), ['a', 'New']],
	['update', (store) => store.update('a', { title: 'b' }), ['b']],
	['remove', (store) => store.remove('a'), []]
])('%s shows at once and rolls back if refused', async (_, write, shown) => {
	const { store, calls } = await loaded();
	const failure = write(store).catch((error) => error);
	expect(titles(store)).toEqual(shown);
	await calls[0].refuse('No');
	expect((await failure).message).toBe('No');
	expect(store.events).toEqual([event('a')]);
});

test('writes to one event go in order, and a refusal takes back only its own', async () => {
	const { store, calls } = await loaded();
	store.update('a', { title: 'b' }).catch(() => {});
	store.update('a', { location: 'Hall' });
	expect(calls).toHaveLength(1);
	await calls[0].refuse();
	expect(store.events).toEqual([{ ...event('a'), location: 'Hall' }]);
	expect(calls[0].args[1]).toEqual({ location: 'Hall' });
});

test("a write to a new event waits for the server's id and version", async () => {
	const { store, calls } = await loaded([]);
	store.add(event());
	store.update(store.events[0].id, { title: 'Named' });
	expect(calls[0].args[0]).not.toHaveProperty('id');
	await calls[0].answer({ ...event(), id: 7, version: 1 });
	expect(store.events).toMatchObject([{ id: '7', title: 'Named' }]);
	expect(calls[0].args).toMatchObject(['7', { title: 'Named' }, { expectedVersion: 1 }]);
});

test.each(['answer', 'refuse'])(
	'a new event shows once when a load brings it before its write ends: %s',
	async (ending) => {
		const { store, calls, server } = await loaded([]);
		const written = store.add(event()).catch(() => {});
		await calls[0].run();
		for (let loads = 0; loads < 2; loads++) {
			store.refresh();
			await calls[1].answer();
			expect(titles(store)).toEqual(['New']);
		}
		await calls[0][ending]();
		await written;
		expect(store.events).toMatchObject([{ id: (await server.fetchEvents(week()))[0].id }]);
	}
);

test("someone else's equal event is not lost to a new one", async () => {
	const { store, calls } = await loaded([]);
	store.add(event());
	store.refresh();
	await calls[1].answer([{ ...event(), id: 'theirs' }]);
	await calls[0].answer({ ...event(), id: 'mine' });
	expect(store.events.map(({ id }) => id).sort()).toEqual(['mine', 'theirs']);
});

test('the late answer to a write does not replace a later version', async () => {
	const { store, calls } = await loaded([{ ...event('a'), version: 1 }]);
	store.update('a', { title: 'Mine' });
	store.refresh();
	await calls[1].answer([{ ...event('a'), title: 'Theirs', version: 3 }]);
	await calls[0].answer({ ...event('a'), title: 'Mine', version: 2 });
	expect(titles(store)).toEqual(['Theirs']);
});

test.each(['New', 'Renamed'])("after a 204 the server's own event shows: %s", async (title) => {
	const rows = [];
	const fetch = async (_, { method, body }) => {
		if (method === 'GET') return Response.json(rows);
		rows.push({ ...JSON.parse(body), id: 7, title });
		return new Response(null, { status: 204 });
	};
	const store = createEventStore(createRestAdapter({ baseUrl: '/api', fetch }));
	await store.load(week());
	await store.add(event());
	await vi.waitFor(() => expect(store.events).toMatchObject([{ id: '7', title }]));
});

test('a failed load keeps the events, and the next one clears the error', async () => {
	const { store, calls, onerror } = await loaded();
	store.refresh();
	await calls[0].refuse('Down');
	expect([titles(store), store.loading, store.error.message]).toEqual([['a'], false, 'Down']);
	expect(onerror).toHaveBeenCalledExactlyOnceWith(store.error);
	store.refresh();
	await calls[0].answer();
	expect(store.error).toBeNull();
});

test('an unreadable event is reported once, and the others show', async () => {
	const onerror = vi.fn();
	const fetchEvents = async () => [event('a'), { id: 'bad', start: '03/04/2026' }];
	const store = createEventStore({ fetchEvents }, { onerror });
	await store.load(week());
	await store.refresh();
	expect([titles(store), store.error]).toEqual([['a'], null]);
	expect(onerror).toHaveBeenCalledTimes(1);
	expect(store.warnings[0].message).toMatch(/"bad".*start.*ambiguous/);
	await expect(store.remove('a')).rejects.toThrow(/no deleteEvent/);
});

test('a burst of changes in the adapter makes one load, and none after destroy', async () => {
	const adapter = createMemoryAdapter();
	const store = createEventStore(adapter);
	await store.load(week());
	const fetched = vi.spyOn(adapter, 'fetchEvents');
	for (const id of 'ab') adapter.createEvent(event(id));
	await settle();
	store.destroy();
	await adapter.createEvent(event('c'));
	await settle();
	expect(titles(store)).toEqual(['a', 'b']);
	expect(fetched).toHaveBeenCalledTimes(1);
});

test('destroy aborts the load under way, which is no error', async () => {
	const { store, calls, onerror } = await loaded();
	store.refresh();
	store.destroy();
	expect([calls[0].options.signal.aborted, store.loading]).toEqual([true, false]);
	await calls[0].refuse();
	expect(onerror).not.toHaveBeenCalled();
});

test('any loads and writes, answered in any order, end equal to the adapter', async () => {
	const kinds = 'load add move rename remove run answer answer refuse'.split(' ');
	const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(20), fc.nat(20)), {
		minLength: 10,
		maxLength: 40
	});
	const property = fc.asyncProperty(steps, async (steps) => {
		const { store, server, calls } = await loaded([event('a'), event('b', 5), event('c', 11)]);
		let range = week();
		for (const [kind, pick, date] of steps) {
			const id = store.events[pick % store.events.length]?.id;
			const call = calls[pick % calls.length];
			let write;
			if (kind === 'load') store.load((range = week(pick % 3)));
			else if (kind === 'add') write = store.add(event(undefined, 2 + date));
			else if (kind === 'move') write = id && store.update(id, { start: at(2 + date, 9) });
			else if (kind === 'rename') write = id && store.update(id, { title: `t${date}` });
			else if (kind === 'remove') write = id && store.remove(id);
			else if (kind === 'run') await call?.run();
			else if (kind === 'answer') await call?.answer();
			else if (call && call.method !== 'fetchEvents' && !call.started()) await call.refuse();
			write?.catch(() => {});
		}
		for (let turn = 0; calls.length; turn++) {
			await calls[steps[turn % steps.length][1] % calls.length].answer();
		}
		expect(new Set(store.forRange(range))).toEqual(new Set(server.peekEvents(range)));
	});
	await fc.assert(property, { seed: 1, numRuns: 150 });
});
