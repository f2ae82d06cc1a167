import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { ConcurrencyError, createHistoryStore, createMemoryLog } from '../history.js';
import { noOverlap } from '../rules/overlap.js';
import { MAX_ATTEMPTS } from './stream/queue.js';

const at = (hour, more = {}) => ({
	start: new Date(Date.UTC(2026, 2, 2, hour)),
	end: new Date(Date.UTC(2026, 2, 2, hour + 1)),
	...more
});
const titles = async (events) => (await events).map(({ title }) => title);

afterEach(() => {
	vi.unstubAllEnvs();
	vi.restoreAllMocks();
	vi.useRealTimers();
});

test('every change is kept with who made it and when, and the past can be read', async () => {
	let now = 0;
	const store = createHistoryStore({ clock: () => now });
	for (const write of [
		() =>
			store.createEvent(at(9, { id: 7, title: 'One', version: 40 }), { caller: { name: 'desk' } }),
		() => store.updateEvent(7, { title: 'Two' }, { commandId: 'c' }),
		() => store.deleteEvent('7')
	]) {
		now += 1000;
		await write();
	}
	expect(await store.getHistory('7')).toMatchObject([
		{ format: 2, version: 1, type: 'created', eventId: '7', caller: { name: 'desk' } },
		{
			version: 2,
			type: 'updated',
			causationId: 'c',
			before: { version: 1 },
			after: { version: 2 }
		},
		{ version: 3, type: 'deleted', at: '1970-01-01T00:00:03.000Z' }
	]);
	const past = await Promise.all(
		[999, 1000, 2999, 3000].map((time) => titles(store.getEventsAt(time)))
	);
	expect(past).toEqual([[], ['One'], ['Two'], []]);
	await expect(store.getEventsAt('soon')).rejects.toThrow(/needs a time/);
});

test('undo walks back through any run of changes, on every server alike', async () => {
	const steps = fc.array(fc.constantFrom('put', 'delete', 'undo'), { maxLength: 25 });
	const property = fc.asyncProperty(steps, async (steps) => {
		const log = createMemoryLog();
		const stores = [createHistoryStore({ log }), createHistoryStore({ log })];
		const states = [[]];
		for (const [n, step] of steps.entries()) {
			const [store, title, exists] = [stores[n % 2], `t${n}`, states.at(-1).length];
			if (step === 'put') {
				await (exists
					? store.updateEvent('e', { title })
					: store.createEvent(at(9, { id: 'e', title })));
				states.push([title]);
			} else if (step === 'delete' && exists) {
				await store.deleteEvent('e');
				states.push([]);
			} else if (states.length > 1) {
				await store.undo('e');
				states.pop();
			} else await expect(store.undo('e')).rejects.toThrow(/not found|nothing left/);
			expect(await titles(stores[0].getEvents())).toEqual(states.at(-1));
		}
	});
	await fc.assert(property, { seed: 9, numRuns: 60 });
});

test('a caller undoes another’s change only by naming the version that it made', async () => {
	const store = createHistoryStore();
	const [ada, bob] = [{ caller: { id: 'ada' } }, { caller: { id: 'bob' } }];
	await store.createEvent(at(9, { id: 'e', title: 'One' }), ada);
	await store.updateEvent('e', { title: 'Two' }, ada);
	await store.updateEvent('e', { title: 'Three' }, bob);
	await expect(store.undo('e', ada)).rejects.toMatchObject({ status: 409 });
	await expect(store.undo('e', { ...ada, expectedVersion: 2 })).rejects.toThrow(ConcurrencyError);
	expect(await store.undo('e', { ...ada, expectedVersion: 3 })).toMatchObject({ title: 'Two' });
	await expect(store.undo('e', bob)).rejects.toThrow('someone else');
	expect(await store.undo('e', ada)).toMatchObject({ title: 'One' });
});

test('rules see occurrences, and refuse an undo into a slot that has been taken since', async () => {
	const store = createHistoryStore({ rules: [noOverlap], timezone: 'UTC' });
	await store.createEvent(at(9, { id: 'daily', rrule: 'FREQ=DAILY' }));
	await expect(store.createEvent(at(33))).rejects.toMatchObject({ name: 'RuleViolationError' });
	await store.deleteEvent('daily');
	const { id } = await store.createEvent(at(33));
	await expect(store.undo('daily')).rejects.toMatchObject({ name: 'RuleViolationError' });
	expect(await store.undo(id)).toBeUndefined();
	await store.undo('daily');
	expect(await store.fetchEvents(at(2400))).toMatchObject([{ id: 'daily' }]);
});

test('a stale version, an unknown id and bad input are refused, and store nothing', async () => {
	const log = createMemoryLog();
	const store = createHistoryStore({ log });
	const { version } = await store.createEvent(at(9, { id: 'e' }));
	await store.updateEvent('e', { title: 'First' }, { expectedVersion: version });
	const stale = { expectedVersion: version };
	await expect(store.updateEvent('e', { title: 'Second' }, stale)).rejects.toThrow(
		ConcurrencyError
	);
	await expect(store.deleteEvent('e', stale)).rejects.toThrow(ConcurrencyError);
	await expect(store.updateEvent('x', {})).rejects.toMatchObject({ status: 404 });
	await expect(store.deleteEvent('x')).rejects.toMatchObject({ status: 404 });
	await expect(store.createEvent(at(9, { id: 'e' }))).rejects.toMatchObject({ status: 409 });
	await expect(store.createEvent({ start: '31/02' })).rejects.toMatchObject({ field: 'start' });
	await expect(store.updateEvent('e', { rrule: 'FREQ=OFTEN' })).rejects.toMatchObject({
		field: 'rrule'
	});
	await expect(store.updateEvent('e', { data: { n: 1n } })).rejects.toThrow(/not JSON/);
	expect(await log.read('calendar')).toHaveLength(2);
	expect(() => createHistoryStore({ log: Promise.resolve(log) })).toThrow(
		/await createPostgresLog/
	);
});

test('a repeated command gives its first result, at once or later on another server', async () => {
	const log = createMemoryLog();
	const [one, two] = [0, 1].map(() => createHistoryStore({ log, rules: [noOverlap] }));
	const create = (store) => store.createEvent(at(9), { commandId: 'create' });
	const [first, ...repeats] = await Promise.all([one, one, two].map(create));
	for (const store of [one, two])
		await store.deleteEvent(first.id, { commandId: 'delete', expectedVersion: 1 });
	expect([...repeats, await create(two)]).toEqual([first, first, first]);
	await expect(one.updateEvent('other', {}, { commandId: 'create' })).rejects.toMatchObject({
		status: 409
	});
	expect(await log.read('calendar')).toHaveLength(2);
});

test('a commandId that is used for another caller or body gives nobody’s record', async () => {
	const store = createHistoryStore();
	const deep = JSON.parse(`${'{"a":'.repeat(20)}1${'}'.repeat(20)}`);
	const input = at(9, { title: 'Secret', data: deep });
	const [created, renamed] = ['a', 'b'].map((commandId) => ({ commandId, caller: { id: 1 } }));
	const first = await store.createEvent(input, created);
	const second = await store.updateEvent(first.id, { title: 'Renamed' }, renamed);
	for (const write of [
		() => store.createEvent(at(9), created),
		() => store.createEvent(input, { ...created, caller: { id: 2 } }),
		() => store.createEvent(input, { commandId: 'a' }),
		() => store.updateEvent(first.id, {}, renamed),
		() => store.updateEvent(first.id, { title: 'Other' }, renamed)
	])
		await expect(write()).rejects.toMatchObject({ status: 409 });
	expect(await store.createEvent(input, created)).toEqual(first);
	expect(await store.updateEvent(first.id, { title: 'Renamed' }, renamed)).toEqual(second);
});

test('all-day dates and wall times mean the same on servers in any zone', async () => {
	const log = createMemoryLog();
	vi.stubEnv('TZ', 'Pacific/Kiritimati');
	const writer = createHistoryStore({ log, timezone: 'Europe/Paris' });
	await writer.createEvent({ id: 'day', start: '2026-03-02' });
	await writer.createEvent({ id: 'hour', start: '2026-03-03T09:00' });
	vi.stubEnv('TZ', 'Pacific/Honolulu');
	const reader = createHistoryStore({ log });
	await reader.updateEvent('day', { title: 'Holiday' });
	expect(await reader.getEvents()).toMatchObject([
		{ allDay: true, start: new Date(2026, 2, 2), end: new Date(2026, 2, 3) },
		{ start: new Date('2026-03-03T08:00:00Z') }
	]);
	expect((await log.read('calendar', 3))[0].after).toMatchObject({
		start: '2026-03-02',
		end: '2026-03-03'
	});
});

test('changing what was passed in or handed out changes nothing stored', async () => {
	const store = createHistoryStore();
	const input = at(9, { id: 'e', data: { list: [1] } });
	const created = await store.createEvent(input);
	for (const event of [input, created, ...(await store.fetchEvents(at(9)))]) {
		event.data.list.push(2);
		event.start.setTime(0);
	}
	expect(await store.getEvents()).toEqual([
		at(9, { id: 'e', title: '', version: 1, data: { list: [1] } })
	]);
});

test('a failed append leaves no trace, and one whose answer was lost is not repeated', async () => {
	const log = createMemoryLog();
	const { append } = log;
	const store = createHistoryStore({ log, rules: [noOverlap] });
	const create = () => store.createEvent(at(9), { commandId: 'c' });
	vi.spyOn(log, 'append')
		.mockRejectedValueOnce(new Error('disk full'))
		.mockImplementationOnce((...args) =>
			append(...args).then(() => Promise.reject(new Error('hung up')))
		);
	const outcomes = await Promise.allSettled([create(), store.createEvent(at(9))]);
	expect(outcomes.map(({ reason }) => reason.message)).toEqual(['disk full', 'disk full']);
	expect(await store.getEvents()).toEqual([]);
	await expect(create()).rejects.toThrow('hung up');
	expect([await create()]).toEqual(await store.getEvents());
});

test('a write gives up once other writers have got in first too often', async () => {
	vi.useFakeTimers();
	const append = vi.fn().mockRejectedValue(new ConcurrencyError('stale'));
	const outcome = createHistoryStore({ log: { append, read: async () => [] } })
		.createEvent(at(9))
		.catch((error) => error);
	await vi.runAllTimersAsync();
	expect(await outcome).toBeInstanceOf(ConcurrencyError);
	expect(append).toHaveBeenCalledTimes(MAX_ATTEMPTS);
});

test('a long log is read in pages, and only once', async () => {
	const log = createMemoryLog();
	const writer = createHistoryStore({ log });
	await Promise.all(Array.from({ length: 2500 }, (_, hour) => writer.createEvent(at(hour))));
	const read = vi.spyOn(log, 'read');
	const reader = createHistoryStore({ log });
	expect(await reader.getEvents()).toHaveLength(2500);
	expect(await reader.fetchEvents(at(2400))).toMatchObject([at(2400)]);
	const reads = read.mock.calls.filter(([stream]) => stream === 'calendar');
	expect(reads.map(([, from]) => from)).toEqual([0, 2001, 2499]);
	expect(await reader.getEventsAt(new Date())).toHaveLength(2500);
});

test('an entry of a newer format stops reads and writes', async () => {
	const log = createMemoryLog();
	await log.append('calendar', [{ format: 3, version: 1 }], 0);
	const store = createHistoryStore({ log });
	await expect(store.getEvents()).rejects.toThrow(/Entry 1 has a newer format/);
	await expect(store.createEvent(at(9))).rejects.toThrow(/newer format/);
	expect(await log.read('calendar')).toHaveLength(1);
});

test('a failing subscriber fails no write, and closing finishes the writes under way', async () => {
	const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
	const log = createMemoryLog();
	const store = createHistoryStore({ log });
	store.subscribe(() => JSON.parse(''));
	await store.createEvent(at(9));
	await vi.waitFor(() => expect(logged).toHaveBeenCalledOnce());
	void store.createEvent(at(10));
	await store.close();
	expect(await log.read('calendar')).toHaveLength(2);
	await expect(store.getEvents()).rejects.toThrow(/closed/);
});

test('a store starts again when its log is cleared or restored behind its back', async () => {
	let held = createMemoryLog();
	const log = { append: (...args) => held.append(...args), read: (...args) => held.read(...args) };
	const store = createHistoryStore({ log });
	await store.createEvent(at(9, { title: 'Lost' }));
	held = createMemoryLog();
	for (const hour of [9, 10])
		await createHistoryStore({ log }).createEvent(at(hour, { title: 'New' }));
	expect(await titles(store.getEvents())).toEqual(['New', 'New']);
	held = createMemoryLog();
	expect([await store.createEvent(at(9))]).toEqual(await store.getEvents());
});

test('a log of your own may ignore the limit and leave out the version it is read from', async () => {
	const entries = [];
	const log = {
		append: async (_, added) => void entries.push(...added),
		read: async (_, from) => entries.slice(from)
	};
	const [one, two] = [createHistoryStore({ log }), createHistoryStore({ log })];
	await one.createEvent(at(9, { id: 'e', title: 'One' }));
	await two.updateEvent('e', { title: 'Two' });
	expect(await one.undo('e')).toMatchObject({ title: 'One' });
	expect((await two.getHistory('e')).map(({ type }) => type)).toEqual([
		'created',
		'updated',
		'reverted'
	]);
});
