import { describe, expect, test } from 'vitest';
import { combineAdapters } from '../../adapters/combine.js';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { createRestAdapter } from '../../adapters/rest.js';
import { withRules } from '../../adapters/with-rules.js';
import { createHistoryStore } from '../../history/store.js';
import { noOverlap } from '../../rules/overlap.js';
import { refuseIf } from '../../rules/rule.js';
import { createHandler } from '../../server/handler.js';
import { open, range, series, stored } from '../../../../tests/support/series-store.js';

const keep = { id: 'keep', appliesTo: ['delete'], evaluate: () => refuseIf('No deleting') };

function served(adapter) {
	const handle = createHandler({ adapter, authorize: () => true });
	const fetch = (url, { signal, ...init }) => handle(new Request(url, init));
	return createRestAdapter({ baseUrl: 'http://localhost', fetch });
}

describe.each([
	['the calendar', () => [createMemoryAdapter(), { rules: [keep] }]],
	['a guard', () => [withRules(createMemoryAdapter(), [keep])]],
	['a server', () => [served(createHistoryStore({ rules: [keep] }))]]
])('a rule against deleting, in %s,', (_, setUp) => {
	test('refuses to remove occurrences, and lets them be changed', async () => {
		const [adapter, options] = setUp();
		await adapter.createEvent(series);
		const store = await open(adapter, options);
		const { id } = store.events[1];
		for (const scope of ['this', 'following', 'all'])
			await expect(store.remove(id, { scope })).rejects.toThrow('No deleting');
		await store.update(id, { title: 'F' }, { scope: 'following' });
		expect(await stored(adapter)).toEqual(['S', 'F', 'F']);
	});

	test('lets a split be undone and redone', async () => {
		const [adapter, options] = setUp();
		await adapter.createEvent(series);
		const store = await open(adapter, options);
		await store.update(store.events[1].id, { title: 'F' }, { scope: 'following' });
		await store.undo();
		expect(await stored(adapter)).toEqual(['S', 'S', 'S']);
		await store.redo();
		expect(await stored(adapter)).toEqual(['S', 'F', 'F']);
	});
});

test.each([
	['a guard', () => withRules(createMemoryAdapter(), [keep])],
	['a history store', () => createHistoryStore({ rules: [keep] })]
])('%s lets no delete pass behind a write that takes nothing over', async (_, create) => {
	const adapter = create();
	for (const id of ['s', 'other']) await adapter.createEvent({ ...series, id });
	await adapter.createEvent({ id: 'single', start: series.start });
	await adapter.updateEvent('s', { title: 'T' }, { commandId: 'a' });
	await expect(adapter.deleteEvent('other', { commandId: 'a-1' })).rejects.toThrow('No deleting');
	await adapter.updateEvent('s', { rrule: 'FREQ=WEEKLY' }, { commandId: 'b' });
	await expect(adapter.deleteEvent('single', { commandId: 'b-1' })).rejects.toThrow('No deleting');
});

test('a delete of several that fails halfway is retried, also if the store restores under new ids', async () => {
	const memory = createMemoryAdapter(['a', 'b'].map((id) => ({ id, start: series.start })));
	let deletes = 0;
	const store = await open({
		...memory,
		createEvent: ({ id, ...event }) => memory.createEvent(event),
		deleteEvent: (id) =>
			++deletes % 2 || deletes > 4 ? memory.deleteEvent(id) : Promise.reject(new Error('Down'))
	});
	const intents = ['a', 'b'].map((id) => ({ id, patch: null }));
	const attempt = () => store.dispatch(intents, { id: 'delete' });
	await expect(attempt()).rejects.toThrow('Down');
	await expect(attempt()).rejects.toThrow('Down');
	expect(await stored(memory)).toHaveLength(2);
	await attempt();
	expect(await stored(memory)).toEqual([]);
});

test.each(['added', 'loaded'])(
	'a series that was %s with no zone keeps its exceptions in any',
	async (how) => {
		const server = createHistoryStore({ rules: [noOverlap], timezone: 'UTC' });
		if (how === 'loaded') await server.createEvent(series);
		const store = await open(served(server), { timezone: 'Europe/Warsaw' });
		if (how === 'added') await store.add(series);
		await store.update(store.events[1].id, { title: 'X' });
		await store.remove(store.events[2].id);
		const elsewhere = await open(served(server), { timezone: 'America/New_York' });
		expect(elsewhere.events.map(({ title, start }) => `${title} ${start.toISOString()}`)).toEqual([
			'S 2026-03-23T09:00:00.000Z',
			'X 2026-03-30T08:00:00.000Z'
		]);
	}
);

test('the rest of a split series stays in its source', async () => {
	const [mine, team] = [createMemoryAdapter(), createMemoryAdapter([series])];
	const store = await open(combineAdapters([mine, team]));
	await store.update(store.events[1].id, { title: 'F' }, { scope: 'following' });
	expect([await stored(mine), await stored(team)]).toEqual([[], ['S', 'F', 'F']]);
});

test("undo and redo leave someone else's change to another occurrence", async () => {
	const memory = createMemoryAdapter([series]);
	const [one, other] = [await open(memory), await open(memory)];
	await one.update(one.events[0].id, { title: 'One' });
	await other.refresh();
	await other.update(other.events[2].id, { title: 'Other' });
	await one.refresh();
	await one.undo();
	expect(await stored(memory)).toEqual(['S', 'S', 'Other']);
	await one.redo();
	expect(await stored(memory)).toEqual(['One', 'S', 'Other']);
});

test('a guard in front of a server judges a series that is older than its longest range', async () => {
	const old = { ...series, start: '2019-03-25T09:00Z', rrule: 'FREQ=WEEKLY', timezone: 'UTC' };
	const server = createMemoryAdapter([old, { title: 'Lunch', start: '2026-03-30T12:00Z' }]);
	const guarded = withRules(served(server), [noOverlap], { now: () => range.start });
	await expect(guarded.updateEvent('s', { start: '2019-03-25T12:00Z' })).rejects.toThrow(
		'Overlaps Lunch'
	);
	await guarded.updateEvent('s', { start: '2019-03-25T10:00Z' }, { commandId: 'Łukasz' });
	expect((await stored(server, 'start'))[0]).toEqual(new Date('2026-03-02T10:00Z'));
	await expect(guarded.updateEvent('gone', { title: 'X' })).rejects.toThrow('not found');
	await expect(served(guarded).updateEvent('gone', { title: 'X' })).rejects.toMatchObject({
		status: 404
	});
});

/** An adapter whose method fails once: before it has stored anything, or with its reply lost after. */
function failingOnce(adapter, method, when) {
	let failed = false;
	const call = async (...values) => {
		if (failed) return adapter[method](...values);
		failed = true;
		if (when === 'after') await adapter[method](...values);
		throw new TypeError('Failed to fetch');
	};
	return { ...adapter, [method]: call };
}

test.each([
	['createEvent', 'before'],
	['createEvent', 'after'],
	['updateEvent', 'before'],
	['updateEvent', 'after']
])(
	'a split whose %s fails %s storing loses nothing, and a retry doubles nothing',
	async (method, when) => {
		const history = createHistoryStore();
		await history.createEvent(series);
		const store = await open(failingOnce(history, method, when));
		const intents = [{ id: store.events[1].id, patch: { title: 'F' }, scope: 'following' }];
		const attempt = () => store.dispatch(intents, { id: 'split' });
		// A write whose response was lost is found in the store, so only the others need a retry.
		if (when === 'before') await expect(attempt()).rejects.toThrow('Failed to fetch');
		await attempt();
		expect(await stored(history)).toEqual(['S', 'F', 'F']);
	}
);

test.each([
	['a delete', 'a split', ['S', 'S', 'S']],
	['a delete', 'a move', ['S', 'S', 'S']],
	['a move', 'a new title', ['S', 'S', 'S']],
	['a delete', 'a new title', ['S', 'F', 'S']]
])(
	'after %s that fails, %s that was made meanwhile does not build on it',
	async (first, second, titles) => {
		const memory = createMemoryAdapter([series]);
		const store = await open(failingOnce(memory, 'updateEvent', 'before'));
		const acts = {
			'a delete': () => store.remove(store.events[2].id),
			'a move': () =>
				store.update(store.events[0].id, { start: '2026-03-23T11:00Z' }, { scope: 'all' }),
			'a split': () => store.update(store.events[1].id, { title: 'F' }, { scope: 'following' }),
			'a new title': () => store.update(store.events[1].id, { title: 'F' })
		};
		const outcomes = await Promise.allSettled([acts[first](), acts[second]()]);
		expect(outcomes[1].status).toBe(titles.includes('F') ? 'fulfilled' : 'rejected');
		expect(await stored(memory)).toEqual(titles);
		expect(store.events.map(({ title }) => title)).toEqual(titles);
	}
);

test('a move is not undone over an exception that someone else has made since', async () => {
	const memory = createMemoryAdapter([series]);
	const one = await open(memory);
	await one.update(one.events[0].id, { start: '2026-03-23T11:00Z' }, { scope: 'all' });
	const other = await open(memory);
	await other.remove(other.events[1].id);
	await one.refresh();
	await expect(one.undo()).rejects.toMatchObject({ name: 'ConcurrencyError' });
	expect(await stored(memory)).toHaveLength(2);
});
