import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMemoryAdapter, createRestAdapter } from '../../core.js';
import { createCalendar } from '../../calendar/create-calendar.js';
import { createHistoryStore } from '../../history.js';
import { createHandler } from '../../server.js';
import { userChange } from '../editing/user-changes.svelte.js';

const FAULTS = [
	'none',
	'none',
	'none',
	'lost request',
	'lost reply',
	'hang',
	'offline after'
] as const;
const action = fc.record({
	name: fc.constantFrom('A', 'B'),
	kind: fc.constantFrom(
		'create',
		'rename',
		'note',
		'move',
		'delete',
		'undo',
		'undo',
		'retry',
		'retry',
		'load'
	),
	pick: fc.nat(5),
	fault: fc.constantFrom(...FAULTS)
});

/** A calendar whose next write meets `network.fault`. */
function connect(name, handle) {
	const network = { fault: 'none', isDown: false };
	const fetch = async (url, { signal, ...init }) => {
		const fault = init.method === 'GET' ? 'none' : network.fault;
		if (init.method !== 'GET') network.fault = 'none';
		if (network.isDown || fault === 'lost request') throw new TypeError('Failed to fetch');
		const response = await handle(new Request(url, init));
		if (fault === 'none') return response;
		network.isDown = fault === 'offline after';
		throw fault === 'hang'
			? new DOMException('Timed out', 'TimeoutError')
			: new TypeError('Failed to fetch');
	};
	const adapter = createRestAdapter({ baseUrl: 'http://localhost', headers: { name }, fetch });
	const engine = createCalendar({
		adapter,
		timezone: 'UTC',
		initialDate: '2026-05-13',
		onerror() {}
	});
	return { engine, network, changes: engine.features.get('editing').changes };
}

/** Every value says who wrote it: a text by its first letter, and a start by its minute. */
function valuesBy(name, events) {
	return events.flatMap(({ subtitle: key, title, description = '', start }) => [
		...[title, description].filter((text) => text.startsWith(name)).map((text) => `${key} ${text}`),
		...(start.getUTCMinutes() === (name === 'A' ? 10 : 20) ? [`${key} ${+start}`] : [])
	]);
}

const summary = (events) =>
	events.map(({ id, title, description, start }) => [id, title, description, +start].join()).sort();

test.each([
	['with', () => createHistoryStore()],
	['without', () => createMemoryAdapter()]
])(
	'two clients on a bad network, %s versions, end equal to the store and undo only their own',
	async (_, createStore) => {
		const property = fc.asyncProperty(
			fc.array(action, { minLength: 10, maxLength: 25 }),
			async (actions) => {
				const store = createStore();
				await store.createEvent({ title: 'seed', subtitle: 'seed', start: '2026-05-12T09:00Z' });
				const handle = createHandler({
					adapter: store,
					authorize: (request) => ({ id: request.headers.get('name') })
				});
				const clients = { A: connect('A', handle), B: connect('B', handle) };
				const stored = () => store.fetchEvents(clients.A.engine.view.range);
				for (const { engine } of Object.values(clients)) await engine.events.refresh();

				for (const [step, { name, kind, pick, fault }] of actions.entries()) {
					const { engine, network, changes } = clients[name];
					const event = engine.visibleEvents[pick % engine.visibleEvents.length];
					const start = new Date(Date.UTC(2026, 4, 11, step * 5, name === 'A' ? 10 : 20));
					const change = (kind, patch) =>
						event &&
						changes.save(userChange(kind, [{ id: event.id, patch, version: event.version }]));
					const failure = engine.notices.list.find(({ retry }) => retry);
					// Only the failure of an undo has a message that does not begin with its event's title.
					const undoes =
						kind === 'undo' ||
						(kind === 'retry' && failure && !/^(seed|[AB]\d)/.test(failure.message));
					const other = name === 'A' ? 'B' : 'A';
					const theirs = valuesBy(other, await stored());
					Object.assign(network, { fault, isDown: false });
					await {
						create: () =>
							changes.save(
								userChange('create', [
									{ input: { title: name + step, subtitle: `key${step}`, start } }
								])
							),
						rename: () => change('edit', { title: name + step }),
						note: () => change('edit', { description: name + step }),
						move: () => change('move', { start }),
						delete: () => change('delete', null),
						undo: () => changes.revert('undo'),
						retry: () => failure?.retry(),
						load: () => engine.events.refresh()
					}[kind]();
					const after = await stored();
					const keys = after.map(({ subtitle }) => subtitle);
					expect(keys).toEqual([...new Set(keys)]);
					if (undoes) expect(valuesBy(other, after)).toEqual(expect.arrayContaining(theirs));
				}
				for (const { engine, network } of Object.values(clients)) {
					network.isDown = false;
					await engine.events.refresh();
					expect([summary(engine.visibleEvents), engine.events.pending]).toEqual([
						summary(await stored()),
						0
					]);
					engine.destroy();
				}
			}
		);
		await fc.assert(property, { seed: 5, numRuns: 40 });
	}
);
