import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { withRules } from '../../adapters/with-rules.js';
import { expandEvents } from '../../recurrence/expand.js';
import { noOverlap } from '../../rules/overlap.js';
import { createCalendar, createEventStore } from '../../calendar/create-calendar.js';

const timezone = 'UTC';
const range = { start: new Date('2026-04-01Z'), end: new Date('2026-07-01Z') };
const START = [
	{ id: 'a', title: 'a', start: '2026-05-12T09:00Z' },
	{ id: 'b', title: 'b', start: '2026-05-13', location: 'Hall' },
	{ id: 's', title: 's', start: '2026-05-11T10:00Z', rrule: 'FREQ=DAILY;COUNT=4' }
];

const describe = (events) =>
	events.map(({ title, start, end, location }) => [title, +start, +end, location].join(' ')).sort();
const stored = async (memory) =>
	describe(expandEvents(await memory.fetchEvents(range), range, { timezone }));
const settle = () => new Promise((done) => setImmediate(done));

/** An adapter whose calls wait until they are let through or failed, and that names new events itself. */
function slow(memory, waiting) {
	const held =
		(run) =>
		(...values) =>
			new Promise((resolve, reject) =>
				waiting.push((fails) => (fails ? reject(new Error('Down')) : resolve(run(...values))))
			);
	return {
		fetchEvents: async (...values) => {
			const answer = await memory.fetchEvents(...values);
			return held(() => answer)();
		},
		createEvent: held((event) => memory.createEvent({ ...event, id: undefined })),
		updateEvent: held(memory.updateEvent),
		deleteEvent: held(memory.deleteEvent)
	};
}

const action = fc.record({
	kind: fc.constantFrom(
		'add',
		'move',
		'rename',
		'remove',
		'group',
		'undo',
		'redo',
		'refresh',
		'answer',
		'answer',
		'answer',
		'fail'
	),
	pick: fc.nat(20),
	scope: fc.constantFrom('this', 'following', 'all')
});

test('after any edits, failures and undos the screen equals the adapter, and undoing all restores the start', async () => {
	await fc.assert(
		fc.asyncProperty(fc.array(action, { minLength: 10, maxLength: 40 }), async (actions) => {
			const memory = createMemoryAdapter(START);
			const waiting = [];
			const store = createEventStore(slow(memory, waiting), { timezone });
			const drain = async () => {
				for (await settle(); waiting.length; await settle()) waiting.shift()(false);
			};
			const start = await stored(memory);
			void store.load(range);
			await drain();

			for (const { kind, pick, scope } of actions) {
				const event = store.events[pick % store.events.length];
				const run = {
					add: () => store.add({ title: `new ${pick}`, start: `2026-05-14T0${pick % 9}:00Z` }),
					move: () =>
						store.update(event.id, { start: new Date(+event.start + 86_400_000) }, { scope }),
					rename: () =>
						store.update(
							event.id,
							{ title: `t${pick}`, location: pick % 2 ? 'Roof' : undefined },
							{ scope }
						),
					remove: () => store.remove(event.id, { scope }),
					group: () =>
						store.dispatch(
							store.events
								.slice(pick % 3, 4)
								.map(({ id }) => ({ id, patch: pick % 2 ? null : { title: 'g' } }))
						),
					undo: () => store.undo(),
					redo: () => store.redo(),
					refresh: () => store.refresh(),
					answer: () => waiting.splice(pick % waiting.length, 1)[0]?.(false),
					fail: () => waiting.splice(pick % waiting.length, 1)[0]?.(true)
				}[kind];
				if (event || !/move|rename|remove/.test(kind)) run()?.catch(() => {});
				await settle();
			}
			await drain();
			expect(describe(store.events)).toEqual(await stored(memory));

			while (store.canUndo) await Promise.all([store.undo(), drain()]);
			expect(await stored(memory)).toEqual(start);
			expect(describe(store.events)).toEqual(start);
		}),
		{ seed: 11, numRuns: 120 }
	);
});

test('a store that judges each write alone still takes a split and a shift of neighbours', async () => {
	const neighbours = [10, 11, 12].map((hour) => ({
		id: `n${hour}`,
		title: 'n',
		start: `2026-05-20T${hour}:00Z`
	}));
	const memory = createMemoryAdapter([...START, ...neighbours]);
	const store = createEventStore(withRules(memory, [noOverlap], { timezone }), { timezone });
	await store.load(range);
	const start = await stored(memory);
	await store.update(
		's@2026-05-14T10:00:00.000Z',
		{ start: '2026-05-14T10:30Z' },
		{ scope: 'following' }
	);
	await store.dispatch(
		[10, 11, 12].map((hour) => ({ id: `n${hour}`, patch: { start: `2026-05-20T${hour + 1}:00Z` } }))
	);
	expect(store.events.slice(-4).map(({ start }) => start.toISOString().slice(11, 16))).toEqual([
		'10:30',
		'11:00',
		'12:00',
		'13:00'
	]);
	await store.undo();
	await store.undo();
	expect([await stored(memory), store.canUndo]).toEqual([start, false]);
});

test.each([
	['move', (store) => store.update('a', { start: '2026-05-12T11:00Z' })],
	['delete', (store) => store.remove('a')]
])('the undo of a %s spares another event that has taken the id', async (_, change) => {
	let events = $state.raw(START);
	const calendar = createCalendar({
		timezone,
		initialDate: '2026-05-12',
		get events() {
			return events;
		}
	});
	await settle();
	await change(calendar.events);
	events = [{ id: 'a', title: 'Other', start: '2026-05-14T15:00Z' }];
	await settle();
	const before = describe(calendar.events.events);
	expect(before).toEqual([expect.stringContaining('Other')]);
	await expect(calendar.events.undo()).rejects.toThrow('has been changed since');
	await settle();
	expect([describe(calendar.events.events), calendar.events.canUndo]).toEqual([before, false]);
	calendar.destroy();
});

test('a scope that is not in an object is refused, not taken for the default', async () => {
	const store = createEventStore(createMemoryAdapter(START), { timezone });
	await store.load(range);
	const { id } = store.events.find(({ seriesId }) => seriesId);
	await expect(store.remove(id, 'all')).rejects.toThrow('{ scope: "all" }');
	await expect(store.update(id, { title: 'x' }, 'all')).rejects.toThrow('{ scope: "all" }');
	expect(store.canUndo).toBe(false);
});

test('an undo goes through when a late replica has shown the event as it was before', async () => {
	const [memory, replica] = [createMemoryAdapter(START), createMemoryAdapter(START)];
	const store = createEventStore(
		{ ...memory, fetchEvents: replica.fetchEvents, subscribe: undefined },
		{ timezone }
	);
	await store.load(range);
	await store.update('a', { title: 'New', start: '2026-05-12T11:00Z' });
	await store.refresh();
	await store.undo();
	expect(await stored(memory)).toEqual(await stored(replica));
});
