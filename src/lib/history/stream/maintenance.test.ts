import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createHistoryStore, createMemoryLog } from '../../history.js';

const at = (hour) => new Date(Date.UTC(2030, 0, 1, hour));
const day = (n) =>
	at(24 * n)
		.toISOString()
		.slice(0, 16);
const dump = async (log) =>
	JSON.stringify([await log.read('calendar'), await log.read('calendar/.snapshot')]);

/** A log with a snapshot, in which the event "ada" has a name that must be erasable. */
async function longLog() {
	const log = createMemoryLog();
	const store = createHistoryStore({ log });
	const write = { caller: 'Lovelace', commandId: 'Lovelace books' };
	const book = (on) => on.createEvent({ id: 'ada', title: 'Lovelace', start: at(1) }, write);
	await book(store);
	await store.updateEvent('ada', { data: { email: 'Lovelace@example.com' } });
	await store.createEvent({ id: 'day', start: '2030-01-01' });
	await store.updateEvent('day', { title: 'One' });
	await store.updateEvent('day', { title: 'Two' });
	await store.undo('day');
	await store.createEvent({ id: 'gone', title: 'Gone', start: at(2) });
	await store.deleteEvent('gone');
	await Promise.all(Array.from({ length: 2100 }, (_, n) => store.createEvent({ start: at(n) })));
	const events = await store.getEvents();
	await store.close();
	return { log, events, book };
}

test('a store opens from the snapshot, and knows all that one which read every entry knows', async () => {
	const { log, events, book } = await longLog();
	const read = vi.fn(log.read);
	const store = createHistoryStore({ log: { ...log, read } });
	expect(await store.getEvents()).toEqual(events);
	expect(read.mock.calls.filter(([stream, from]) => stream === 'calendar' && from < 2100)).toEqual(
		[]
	);
	expect(await book(store)).toMatchObject({ id: 'ada', version: 1 });
	expect(await store.undo('day')).toMatchObject({ title: '', allDay: true, version: 5 });
	expect(await store.undo('gone')).toMatchObject({ title: 'Gone' });
	expect(await store.getHistory('ada')).toHaveLength(2);
});

test('a snapshot does not outlast its stream', async () => {
	const { log } = await longLog();
	const empty = createMemoryLog();
	const read = (stream, ...rest) => (stream === 'calendar' ? empty : log).read(stream, ...rest);
	expect(await createHistoryStore({ log: { ...log, read } }).getEvents()).toEqual([]);
	expect(JSON.stringify(await log.read('calendar/.snapshot'))).not.toContain('Lovelace');
});

test('an erased event is in no entry, snapshot, server or past state, and cannot come back', async () => {
	const { log, events, book } = await longLog();
	const [store, other] = [createHistoryStore({ log }), createHistoryStore({ log })];
	await other.getEvents();
	await store.erase('ada', { caller: 'desk' });
	expect(await dump(log)).not.toContain('Lovelace');
	await store.close();
	expect((await log.read('calendar/.snapshot'))[0].covers).toBe(2109);
	expect(await dump(log)).not.toContain('Lovelace');

	const replaying = createHistoryStore({ log: { read: log.read, append: log.append } });
	for (const one of [other, createHistoryStore({ log }), replaying]) {
		expect(await one.getEvents()).toEqual(events.filter(({ id }) => id !== 'ada'));
		expect(await one.getEventsAt(new Date())).toHaveLength(events.length - 1);
		expect(await one.getHistory('ada')).toMatchObject([{ type: 'erased', caller: 'desk' }]);
		await expect(one.undo('ada')).rejects.toThrow('nothing left');
		await expect(book(one)).rejects.toMatchObject({ status: 409 });
	}
	await expect(other.erase('none')).rejects.toMatchObject({ status: 404 });
	await expect(replaying.erase('day')).rejects.toThrow('cannot erase');
	await other.erase('gone');
	expect(await dump(log)).not.toContain('Gone');
});

test.each(['compact', 'overwrite'])(
	'an erasure that dies at %s is finished by the next server',
	async (step) => {
		const { log } = await longLog();
		const dying = createHistoryStore({ log: { ...log, [step]: () => new Promise(() => {}) } });
		void dying.erase('ada');
		await vi.waitFor(async () => expect(await log.read('calendar', 2109)).toHaveLength(1));
		expect(await dump(log)).toContain('Lovelace');
		const next = createHistoryStore({ log });
		await next.getEvents();
		await next.close();
		expect(await dump(log)).not.toContain('Lovelace');
	}
);

test('a snapshot that was taken before an erasure is not stored after it', async () => {
	const { log } = await longLog();
	let release;
	const compact = (...args) =>
		new Promise((resolve) => (release = resolve)).then(() => log.compact(...args));
	const slow = createHistoryStore({ log: { ...log, compact } });
	await Promise.all(Array.from({ length: 2000 }, () => slow.createEvent({ start: at(0) })));
	const closed = slow.close();
	await vi.waitFor(() => expect(release).toBeDefined());
	await createHistoryStore({ log }).erase('ada');
	release();
	await closed;
	expect(await dump(log)).not.toContain('Lovelace');
});

test('notes on 400 occurrences take no more room at the end than at the start', async () => {
	const log = createMemoryLog();
	const store = createHistoryStore({ log, timezone: 'UTC' });
	await store.createEvent({ id: 's', start: at(0), rrule: 'FREQ=DAILY' });
	const overrides = {};
	for (let n = 0; n < 400; n++) {
		overrides[day(n)] = { description: 'A note. '.repeat(25) };
		await store.updateEvent('s', { overrides: { ...overrides } });
	}
	const sizes = (await log.read('calendar')).map((entry) => JSON.stringify(entry).length);
	expect(sizes[400]).toBeLessThan(sizes[2] + 20);
	expect((await createHistoryStore({ log }).getEvents())[0].overrides).toEqual(overrides);
});

test('history and undo give a series whole, whatever was done to its exceptions', async () => {
	const patch = fc.constantFrom(null, {}, { title: 'A' }, { title: 'B' });
	const overrides = fc.option(fc.dictionary(fc.nat(3).map(day), patch, { noNullPrototype: true }), {
		nil: undefined
	});
	const property = fc.asyncProperty(fc.array(overrides, { maxLength: 8 }), async (steps) => {
		const log = createMemoryLog();
		const [writer, reader] = [createHistoryStore({ log }), createHistoryStore({ log })];
		await writer.createEvent({ id: 's', start: at(0), rrule: 'FREQ=DAILY' });
		const updates = steps.map((overrides, n) =>
			writer.updateEvent('s', { overrides }, { commandId: `${n}` })
		);
		expect((await Promise.all(updates)).map((event) => event.overrides)).toEqual(steps);
		const states = [undefined, ...steps];
		expect((await reader.getEvents())[0].overrides).toEqual(states.at(-1));
		const history = await reader.getHistory('s');
		expect(history.map(({ after }) => after.overrides)).toEqual(states);
		expect(history.slice(1).map(({ before }) => before.overrides)).toEqual(states.slice(0, -1));
		for (const state of states.slice(0, -1).reverse())
			expect((await reader.undo('s')).overrides).toEqual(state);
	});
	await fc.assert(property, { seed: 23, numRuns: 60 });
});
