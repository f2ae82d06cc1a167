import { expect, test } from 'vitest';
import { serve } from '../../../tests/support/served-handler.js';
import { withCache } from '../adapters/cache.js';
import { combineAdapters } from '../adapters/combine.js';
import { createMemoryAdapter } from '../adapters/memory.js';
import { createRestAdapter } from '../adapters/rest.js';
import { withRules } from '../adapters/with-rules.js';
import { ConcurrencyError } from '../core/errors.js';
import { createHistoryStore } from '../history.js';
import { parseICal } from '../ical.js';
import { RuleViolationError } from '../rules/rule.js';
import { createHandler } from './handler.js';

const may = { start: new Date('2026-05-01Z'), end: new Date('2026-06-01Z') };
const yoga = { id: 'a/b', title: 'Yoga', start: '2026-05-13T10:00Z', location: 'Hall' };

test('it serves all that the REST adapter calls, and a feed', async () => {
	const { adapter, client, fetch } = serve();
	const { version } = await client.createEvent(yoga);
	await client.updateEvent(
		'a/b',
		{ start: '2026-05-14', end: '2026-05-16', location: undefined },
		{ expectedVersion: version }
	);
	const [event] = await client.fetchEvents(may);
	expect(event).toMatchObject({
		id: 'a/b',
		allDay: true,
		start: new Date(2026, 4, 14),
		end: new Date(2026, 4, 16)
	});
	expect(event).not.toHaveProperty('location');
	const feed = await fetch('/api/events.ics?start=2026-05-01&end=2026-06-01');
	expect(parseICal(await feed.text()).events).toMatchObject([{ title: 'Yoga', allDay: true }]);
	await client.deleteEvent('a/b');
	expect(await client.fetchEvents(may)).toEqual([]);
	expect((await adapter.getHistory('a/b')).map(({ caller }) => caller)).toEqual([
		'desk',
		'desk',
		'desk'
	]);
});

test('a stale version and a broken rule come back as their error classes, and a retry makes no twin', async () => {
	const { client } = serve();
	const { id, ...unnamed } = yoga;
	const first = await client.createEvent(unnamed, { commandId: 'k' });
	expect((await client.createEvent(unnamed, { commandId: 'k' })).id).toBe(first.id);
	await client.updateEvent(first.id, { title: 'Mine' }, { expectedVersion: first.version });
	const stale = await client
		.updateEvent(first.id, { title: 'Theirs' }, { expectedVersion: first.version })
		.catch((error) => error);
	const clash = await client.createEvent(unnamed).catch((error) => error);
	expect([stale instanceof ConcurrencyError, stale.status]).toEqual([true, 412]);
	expect([clash instanceof RuleViolationError, clash.status, clash.violations.length]).toEqual([
		true,
		422,
		1
	]);
	expect(await client.fetchEvents(may)).toMatchObject([{ title: 'Mine' }]);
});

const deep = `{"start":0,"data":${'['.repeat(50_000)}${']'.repeat(50_000)}}`;
test.each([
	[400, /start is missing/, 'GET', '/events'],
	[400, /five years/, 'GET', '/events?start=2020-01-01&end=2025-02-01'],
	[400, /ambiguous/, 'POST', '/events', { start: '03/04/2026' }],
	[400, /not JSON/, 'POST', '/events', '{'],
	[400, /not an object/, 'POST', '/events', []],
	[400, /title/, 'POST', '/events', { ...yoga, id: 'b', title: {} }],
	[400, /status/, 'POST', '/events', { ...yoga, status: 'maybe' }],
	[400, /UNTL/, 'POST', '/events', { ...yoga, rrule: 'FREQ=DAILY;UNTL=2' }],
	[
		400,
		/overrides/,
		'POST',
		'/events',
		{ ...yoga, overrides: { '2026-05-14': { start: 'soon' } } }
	],
	[400, /nested/, 'POST', '/events', deep],
	[400, /__proto__/, 'POST', '/events', '{"start":0,"data":{"__proto__":{}}}'],
	[400, /start is missing/, 'PATCH', '/events/a%2Fb', { start: null }],
	[400, /before its start/, 'PATCH', '/events/a%2Fb', { end: '2026-05-13T09:00Z' }],
	[400, /If-Match/, 'DELETE', '/events/a%2Fb', undefined, { 'if-match': 'abc' }],
	[400, /escaped/, 'DELETE', '/events/%E0'],
	[404, /no such event/, 'PATCH', '/events/nobody', { title: 'x' }],
	[404, /path/, 'GET', '/other'],
	[405, /PUT/, 'PUT', '/events/a', {}],
	[409, /a\/b/, 'POST', '/events', { ...yoga, start: '2026-05-20T10:00Z' }],
	[413, /1 MB/, 'POST', '/events', { ...yoga, description: 'x'.repeat(1_000_000) }],
	[415, /text\/plain/, 'POST', '/events', '{}', { 'content-type': 'text/plain' }]
])('%i %s, and nothing changes', async (status, detail, ...request) => {
	const { adapter, client, send } = serve();
	const stored = await client.createEvent(yoga);
	const response = await send(...request);
	expect(response.headers.get('content-type')).toBe('application/problem+json');
	expect(await response.json()).toMatchObject({ status, detail: expect.stringMatching(detail) });
	expect(await adapter.getEvents()).toEqual([stored]);
});

test('a body that never ends is refused', async () => {
	const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(100_000)) });
	const init = {
		method: 'POST',
		body,
		duplex: 'half',
		headers: { 'content-type': 'application/json' }
	};
	expect((await serve().fetch('/api/events', init)).status).toBe(413);
});

test('nobody gets in without authorize, which is told what they want', async () => {
	expect(() => createHandler({ adapter: createMemoryAdapter() })).toThrow(/authorize/);
	const { send } = serve({
		authorize: async (_, { action }) => action === 'read',
		basePath: 'api/'
	});
	expect((await send('GET', '/events?start=2026-05-01T00:00+02:00&end=2026-06-01')).status).toBe(
		200
	);
	expect((await send('GET', '/v2/events.ics')).status).toBe(404);
	expect((await send('POST', '/events', yoga)).status).toBe(403);
	expect((await serve({ authorize: () => undefined }).send('GET', '/events.ics')).status).toBe(403);
});

test('an internal error is reported to the app, and the client learns nothing of it', async () => {
	const fail = () => {
		throw new Error('password hunter2');
	};
	for (const [more, status] of [
		[{ adapter: { fetchEvents: fail, createEvent: fail } }, 500],
		[{ authorize: fail }, 500],
		[{ adapter: createHistoryStore({ rules: [{ id: 'r', evaluate: fail }] }) }, 422]
	]) {
		const { send, onerror } = serve(more);
		const response = await send('POST', '/events', yoga);
		expect([response.status, /hunter2/.test(await response.text())]).toEqual([status, false]);
		expect(onerror.mock.calls).toMatchObject([[{ message: 'password hunter2' }]]);
	}
});

test.each([
	['a history store', (options) => createHistoryStore(options)],
	['a guard', (options) => withRules(createMemoryAdapter([]), [], options)],
	['a guarded store', (options) => withRules(createHistoryStore(options), [])],
	['a cached store', (options) => withCache(createHistoryStore(options), { name: 'a' })],
	[
		'a store among sources',
		(options) => combineAdapters([{ fetchEvents: async () => [] }, createHistoryStore(options)])
	]
])('wall times are read in the zone of %s', async (_, make) => {
	const adapter = make({ timezone: 'Europe/Paris' });
	const input = { start: '2026-01-01T09:00' };
	const reply = await serve({ adapter }).send('POST', '/events', input);
	expect((await reply.json()).start).toBe('2026-01-01T08:00:00.000Z');
	expect((await adapter.createEvent(input)).start).toEqual(new Date('2026-01-01T08:00Z'));
});

test("a client's wall time is in the write's zone, also for an event that it never loaded", async () => {
	const { adapter, client } = serve();
	await adapter.createEvent(yoga);
	const moved = await client.updateEvent(
		yoga.id,
		{ start: '2026-05-13T14:00' },
		{ timezone: 'Europe/Paris' }
	);
	expect(moved.start).toEqual(new Date('2026-05-13T12:00Z'));
});

test('a time of day makes an all-day event timed, and a serialised midnight does not', async () => {
	const { adapter, send } = serve();
	for (const id of ['sent', 'direct'])
		await adapter.createEvent({ id, start: '2026-05-13', resourceId: id });
	const patch = async (start) => (await send('PATCH', '/events/sent', { start })).json();
	expect(await patch('2026-05-14T00:00')).toMatchObject({ allDay: true, start: '2026-05-14' });
	expect(await patch('2026-05-14T10:00')).toMatchObject({ end: '2026-05-14T11:00:00.000Z' });
	const direct = await adapter.updateEvent(
		'direct',
		{ start: '2026-05-14 10:00' },
		{ timezone: 'UTC' }
	);
	expect([direct.allDay, direct.start]).toEqual([undefined, new Date('2026-05-14T10:00Z')]);
});

test('an all-day event that a client never loaded keeps its day, or takes a time', async () => {
	const { adapter, fetch } = serve();
	await adapter.createEvent({ id: 'a', start: '2026-05-13' });
	const move = (start) =>
		createRestAdapter({ baseUrl: '/api', fetch }).updateEvent(
			'a',
			{ start },
			{ timezone: 'Europe/Paris' }
		);
	expect((await move('2026-05-15T00:00')).start).toEqual(new Date(2026, 4, 15));
	expect((await move('2026-05-15T10:00')).start).toEqual(new Date('2026-05-15T08:00Z'));
});

test('a body that is not UTF-8 is refused, and one with a byte order mark is read', async () => {
	const { adapter, fetch } = serve();
	const json = JSON.stringify({ ...yoga, title: 'Café' });
	const post = (body) =>
		fetch('/events', { method: 'POST', body, headers: { 'content-type': 'application/json' } });
	expect(await (await post(Buffer.from(json, 'latin1'))).json()).toMatchObject({
		status: 400,
		detail: expect.stringMatching(/UTF-8/)
	});
	await post(`\ufeff${json}`);
	expect(await adapter.getEvents()).toMatchObject([{ title: 'Café' }]);
});

test('what a write says of a split or of its exceptions reaches the adapter', async () => {
	const memory = createMemoryAdapter([{ ...yoga, rrule: 'FREQ=DAILY' }]);
	const seen = [];
	const updateEvent = (id, patch, options) => (seen.push(options), memory.updateEvent(id, patch));
	const { client } = serve({ adapter: { ...memory, updateEvent } });
	const options = {
		splitFrom: 'a&b',
		continuedBy: 'c d',
		overrideKeys: ['2026-05-14T10:00+02:00', '2026-05-15']
	};
	await client.updateEvent(yoga.id, { title: 'New' }, options);
	expect(seen).toMatchObject([options]);
});

test('after a restart, an id that two sources share never leads to the wrong event', async () => {
	const sources = ['2026-04-13', '2026-05-13'].map((start) =>
		createMemoryAdapter([{ id: 7, start }])
	);
	const april = { start: new Date('2026-04-01Z'), end: may.start };
	const start = () => serve({ adapter: combineAdapters(sources) }).client;
	const [{ id: stale }] = await start().fetchEvents(may);

	const restarted = start();
	await restarted.fetchEvents(april);
	await expect(restarted.deleteEvent(stale)).rejects.toMatchObject({ status: 409 });
	const [{ id }] = await restarted.fetchEvents(may);
	await start().deleteEvent(id);
	expect(sources.map((source) => source.peekEvents({ ...april, end: may.end }).length)).toEqual([
		1, 0
	]);
});

test('a series that is too dense is refused by name, and a stored one holds up no list or feed', async () => {
	const dense = {
		id: 'dense',
		start: yoga.start,
		end: '2026-05-13T10:00:01Z',
		rrule: 'FREQ=SECONDLY'
	};
	expect(await (await serve().send('POST', '/events', dense)).json()).toMatchObject({
		status: 400,
		field: 'rrule',
		detail: expect.stringMatching(/"dense"/)
	});
	const endless = { ...dense, rrule: 'FREQ=HOURLY;COUNT=999999999;UNTIL=99991231T000000Z' };
	const { fetch } = serve({ adapter: createMemoryAdapter([endless, yoga]) });
	for (const path of ['/events', '/events.ics'])
		expect(await (await fetch(`${path}?start=2026-05-01&end=2030-05-01`)).text()).toContain('Yoga');
});
