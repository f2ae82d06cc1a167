import { expect, onTestFinished, test, vi } from 'vitest';
import { settle } from '../../../../tests/support/held-adapter.js';
import { open, series, stored } from '../../../../tests/support/series-store.js';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { createCalendar } from '../../calendar/create-calendar.js';

const start = '2026-03-03T09:00Z';
const lost = () => Promise.reject(new TypeError('Failed to fetch'));
/** An adapter that tells of no change, as a plain server does not. */
const quiet = (memory) => ({ ...memory, subscribe: undefined, peekEvents: undefined });

function calendar(given) {
	const options = $state({
		timezone: 'UTC',
		initialDate: '2026-03-03',
		onerror: vi.fn(),
		...given
	});
	const engine = createCalendar(options);
	onTestFinished(engine.destroy);
	const create = async () => {
		engine.drag.begin('create', { start: new Date(start), end: new Date('2026-03-03T10:00Z') });
		engine.drag.commit();
		await settle();
	};
	return { engine, options, create };
}

test('a create whose response is lost is found, with the id that the store gave it', async () => {
	const memory = createMemoryAdapter();
	const createEvent = (event) => memory.createEvent({ ...event, id: 'stored' }).then(lost);
	const store = await open({ ...quiet(memory), createEvent });
	await expect(store.add({ title: 'Yoga', start })).resolves.toMatchObject({ id: 'stored' });
	expect(store.events).toMatchObject([{ id: 'stored' }]);
});

test('a create that is corrected after an unknown outcome changes the stored event', async () => {
	const memory = createMemoryAdapter();
	let isDown = false;
	const store = await open({
		...quiet(memory),
		fetchEvents: (...args) => (isDown ? lost() : memory.fetchEvents(...args)),
		createEvent: (event) => memory.createEvent(event).then(() => ((isDown = true), lost()))
	});
	const save = (title) => store.dispatch([{ input: { title, start } }], { id: 'form' });
	await expect(save('Yogo')).rejects.toThrow('Failed to fetch');
	isDown = false;
	await save('Yoga');
	expect([await stored(memory), store.events.map(({ title }) => title)]).toEqual([
		['Yoga'],
		['Yoga']
	]);
	await store.undo();
	expect(await stored(memory)).toEqual([]);
});

test('a write that is never answered is pending until its deadline, and then fails', async () => {
	const memory = createMemoryAdapter([{ id: 'a', title: 'A', start }]);
	const store = await open({
		...quiet(memory),
		timeout: 1,
		deleteEvent: () => new Promise(() => {})
	});
	const removal = store.remove('a');
	expect([store.pending, store.events]).toEqual([1, []]);
	await expect(removal).rejects.toMatchObject({ name: 'TimeoutError' });
	expect([store.pending, store.events.length]).toEqual([0, 1]);
});

test.each([
	['a rename', (store) => store.update('a', { title: 'Mine' }), { title: 'Theirs' }],
	['a create', (store) => store.add({ id: 'b', title: 'Mine', start }), { description: 'Theirs' }]
])(
	"without versions, the undo of %s is refused if it would take someone else's work",
	async (_, change, theirs) => {
		for (const hasLoaded of [true, false]) {
			const memory = createMemoryAdapter([{ id: 'a', title: 'A', start }]);
			const store = await open(quiet(memory));
			const { id } = await change(store);
			await memory.updateEvent(id, theirs);
			if (hasLoaded) await store.refresh();
			await expect(store.undo()).rejects.toMatchObject({ name: 'ConcurrencyError' });
			expect(await stored(memory, Object.keys(theirs)[0])).toContain('Theirs');
		}
	}
);

test('an undo leaves a field that someone else had changed before, unseen', async () => {
	const memory = createMemoryAdapter([{ id: 'a', title: 'A', start }]);
	const store = await open(quiet(memory));
	await memory.updateEvent('a', { location: 'Hall' });
	await store.update('a', { title: 'Mine' });
	await store.undo();
	expect(store.events).toMatchObject([{ title: 'A', location: 'Hall' }]);
});

test("two users who each remove another occurrence remove both, on an app's own adapter", async () => {
	const memory = createMemoryAdapter([series]);
	const plain = { ...quiet(memory), updateEvent: (id, patch) => memory.updateEvent(id, patch) };
	const [one, other] = [await open(plain), await open(plain)];
	await one.remove(one.events[0].id);
	await other.remove(other.events[2].id);
	expect(await stored(memory)).toHaveLength(1);
});

test('a store that gives a series back without its rule is reported', async () => {
	const memory = createMemoryAdapter();
	const onerror = vi.fn();
	const store = await open(
		{ ...quiet(memory), createEvent: ({ rrule, ...row }) => memory.createEvent(row) },
		{ onerror }
	);
	await store.add(series);
	expect([store.events.length, store.warnings[0].message]).toEqual([
		1,
		'Some details were not saved.'
	]);
	expect(onerror.mock.calls[0][0].message).toContain('rrule');
});

test.each([
	['passes a new list', true, false],
	['returns the stored event', false, true],
	['does both', true, true]
])('when oneventchange %s, a create gives one event with its id', async (_, passes, returns) => {
	const { engine, options, create } = calendar({ events: [] });
	options.oneventchange = async ({ kind, event }) => {
		const row = {
			id: 7,
			title: `${event.title}!`,
			start: event.start.toISOString(),
			end: event.end.toISOString()
		};
		await null;
		if (passes) options.events = kind === 'delete' ? [] : [row];
		if (returns) return row;
	};
	await create();
	expect(engine.visibleEvents).toMatchObject([{ id: '7', title: 'New event!' }]);
	await engine.features.get('editing').changes.revert('undo');
	expect([engine.visibleEvents, engine.notices.list]).toEqual([[], []]);
});

test.each([
	[{ status: 409, body: { message: 'Taken' } }, 'New event: Taken'],
	[new Error('Not on Fridays'), 'New event: Not on Fridays'],
	[
		Object.assign(new RangeError('Event "e7" has version 3'), { status: 403 }),
		'New event: You do not have access.'
	],
	[new TypeError('x is not a function'), 'New event']
])('the failure %j shows in plain words, and goes to onerror', async (thrown, message) => {
	const { engine, options, create } = calendar({
		events: [],
		oneventchange: () => Promise.reject(thrown)
	});
	await create();
	expect(engine.notices.list).toMatchObject([{ title: 'The change was not saved.', message }]);
	expect(options.onerror).toHaveBeenCalledOnce();
});

test('undo can be turned off', async () => {
	const { engine, create } = calendar({ events: [], undo: false });
	await create();
	expect([engine.visibleEvents.length, engine.events.canUndo]).toEqual([1, false]);
});

test.each(['all', 'following'])(
	'the route follows an open occurrence through a change to %s, and its undo',
	async (scope) => {
		const routes = [];
		const { engine } = calendar({
			adapter: createMemoryAdapter([series]),
			initialDate: '2026-03-30',
			onroutechange: (route) => routes.push(route)
		});
		const [{ id }] = engine.visibleEvents;
		engine.selection.select(id);
		await engine.events.update(id, { start: '2026-03-30T11:00Z' }, { scope });
		await settle();
		expect(engine.events.byId(routes.at(-1).event).start).toEqual(new Date('2026-03-30T11:00Z'));
		await engine.events.undo();
		await settle();
		expect(routes.at(-1).event).toBe(id);
	}
);
