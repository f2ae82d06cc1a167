import { afterEach, expect, test, vi } from 'vitest';
import { scriptedServer } from '../../../../tests/support/scripted-server.js';
import { createRestAdapter } from '../rest.js';

afterEach(() => vi.unstubAllEnvs());

const at = (hour) => new Date(Date.UTC(2026, 2, 2, hour));
const draft = { title: 'Meeting', start: at(9), end: at(10) };
const meeting = { ...draft, id: 'a/1', location: 'Hall' };

async function loaded(replies, options = {}) {
	const rows = [
		{ ...meeting, version: 3 },
		{ id: 'trip', start: '2026-03-02' }
	];
	const { baseUrl, requests } = await scriptedServer([200, rows], ...replies);
	const adapter = createRestAdapter({ baseUrl, mapEvents: (rows) => rows, ...options });
	await adapter.fetchEvents({ start: at(0), end: at(24) });
	requests.length = 0;
	return { adapter, requests };
}

test('each write has its method, address, body and conditions', async () => {
	const { adapter, requests } = await loaded([[201, { ...draft, id: 7 }], [204], [204]]);
	expect(await adapter.createEvent(draft, { commandId: 'c1' })).toEqual({ ...draft, id: '7' });
	await adapter.updateEvent('a/1', { title: 'New', location: undefined }, { expectedVersion: 3 });
	await adapter.deleteEvent('a/1', { expectedVersion: 0 });
	expect(
		requests.map(({ method, url, body, headers }) => [
			method,
			url,
			body,
			headers['if-match'],
			headers['idempotency-key']
		])
	).toEqual([
		['POST', '/api/events', JSON.parse(JSON.stringify(draft)), undefined, 'c1'],
		['PATCH', '/api/events/a%2F1', { title: 'New', location: null }, '"3"', undefined],
		['DELETE', '/api/events/a%2F1', undefined, '"0"', undefined]
	]);
	expect(requests[0].headers['content-type']).toBe('application/json');
});

test.each(['Pacific/Auckland', 'America/Los_Angeles'])(
	'days are sent as dates from %s',
	async (zone) => {
		vi.stubEnv('TZ', zone);
		const { adapter, requests } = await loaded([[204], [204], [204]]);
		const days = { start: new Date(2026, 2, 4), end: new Date(2026, 2, 5) };
		await adapter.createEvent({ ...days, id: 'new', allDay: true });
		await adapter.updateEvent('trip', days);
		await adapter.updateEvent('a/1', { ...days, allDay: true });
		for (const { body } of requests)
			expect(body).toMatchObject({ start: '2026-03-04', end: '2026-03-05' });
	}
);

test.each([
	[[204]],
	[[200]],
	[[200, 'OK']],
	[[200, { status: 'ok' }]],
	[[200, true]],
	[[200, { start: at(11), end: at(12) }]]
])('after %j the event is the loaded one with the patch', async (reply) => {
	const { adapter } = await loaded([reply, [204]]);
	const moved = { ...meeting, start: at(11), end: at(12) };
	expect(await adapter.updateEvent('a/1', { start: at(11) })).toEqual(moved);
	expect(await adapter.updateEvent('a/1', { title: 'New' })).toEqual({ ...moved, title: 'New' });
});

test("the server's event wins over the patch, and an ETag gives the version", async () => {
	const { adapter } = await loaded([[200, { ...draft, title: 'Theirs' }, { ETag: 'W/"4"' }]]);
	expect(await adapter.updateEvent('a/1', { title: 'Mine' })).toEqual({
		...draft,
		id: 'a/1',
		title: 'Theirs',
		version: 4
	});
});

test.each([
	[[201, { id: 7 }]],
	[[201, { event: { ...draft, id: 7 } }]],
	[[201, { data: { id: 7 } }]],
	[[201, [{ ...draft, id: 7 }]]],
	[[201, '', { Location: '/api/events/7' }]]
])('the new id is found in %j', async (reply) => {
	const { adapter } = await loaded([reply]);
	expect(await adapter.createEvent(draft)).toEqual({ ...draft, id: '7' });
});

test('after a 204, a new event keeps its id or gets one of its own, and calendars load again', async () => {
	const { adapter, requests } = await loaded([[204], [204], [204]]);
	const onchange = vi.fn();
	adapter.subscribe(onchange);
	expect((await adapter.createEvent({ ...draft, id: 'mine' })).id).toBe('mine');
	expect(requests[0].body.id).toBe('mine');
	const [first, second] = [await adapter.createEvent(draft), await adapter.createEvent(draft)];
	expect(first).toMatchObject(draft);
	expect(first.id).not.toBe(second.id);
	await vi.waitFor(() => expect(onchange).toHaveBeenCalledTimes(3));
	await expect(adapter.deleteEvent(first.id)).rejects.toThrow('no id');
});

test('after a 204, an event that was never loaded is its patch', async () => {
	const { adapter } = await loaded([[204]]);
	expect(await adapter.updateEvent('x', { title: 'New' })).toEqual({ id: 'x', title: 'New' });
});

test('toBody and mapEvent translate a write, keeping dates and removals', async () => {
	const toBody = ({ title, start, location }) => ({ name: title, from: start, location });
	const mapEvent = ({ key, name, from }) => ({ id: key, title: name, start: from });
	const { adapter, requests } = await loaded(
		[[200, { key: 'trip', name: 'Trip', from: '2026-03-04' }]],
		{ toBody, mapEvent }
	);
	const event = await adapter.updateEvent('trip', {
		start: new Date(2026, 2, 4),
		location: undefined
	});
	expect(requests[0].body).toStrictEqual({ from: '2026-03-04', location: null });
	expect(event).toMatchObject({ title: 'Trip', allDay: true, start: new Date(2026, 2, 4) });
});

test('a refusal or a login page fails the write, and changes nothing known', async () => {
	const { adapter } = await loaded([[409, { message: 'Taken' }], [200, '<html>'], [204]]);
	await expect(adapter.updateEvent('a/1', { title: 'New' })).rejects.toMatchObject({
		status: 409,
		body: { message: 'Taken' }
	});
	await expect(adapter.deleteEvent('a/1')).rejects.toThrow(/HTML page, not JSON/);
	expect(await adapter.updateEvent('a/1', {})).toEqual(meeting);
});

test('an unreadable write is never sent', async () => {
	const { adapter, requests } = await loaded([]);
	await expect(adapter.createEvent({ start: '03/04/2026' })).rejects.toThrow(/ambiguous/);
	await expect(adapter.updateEvent('a/1', { end: at(1) })).rejects.toThrow(/before its start/);
	expect(requests).toEqual([]);
});

test('a row with no id shows, and a write to it says what is missing', async () => {
	const { baseUrl, requests } = await scriptedServer([200, [{ _id: 'x', ...draft }]]);
	const adapter = createRestAdapter({ baseUrl });
	const [{ id }] = await adapter.fetchEvents({ start: at(0), end: at(24) });
	await expect(adapter.updateEvent(id, { title: 'New' })).rejects.toThrow('no id: mapEvent');
	await expect(adapter.deleteEvent(id)).rejects.toThrow('no id: mapEvent');
	expect(requests).toHaveLength(1);
});

const WRITES = {
	POST: (adapter) => adapter.createEvent(draft),
	PATCH: (adapter) => adapter.updateEvent('7', { title: 'Meeting' }),
	DELETE: (adapter) => adapter.deleteEvent('7')
};

test.each([
	['POST', 301, '/api/events/', [200, [meeting]]],
	['POST', 302, '/api/events/', [200, { data: [meeting] }]],
	['POST', 301, '/api/events/', [204]],
	['POST', 301, '/api/events/', [400, { detail: 'No range' }]],
	['POST', 302, '/login', [200, { id: 'sign-in' }]],
	['PATCH', 303, '/login?next=/api/events/7', [200, { signedIn: false }]],
	['DELETE', 302, '/login', [200, {}]],
	['DELETE', 302, '/login', [204]],
	['DELETE', 302, '/login', [404]]
])(
	'a %s that a %i sends on to %s and %j fails, and names the redirect',
	async (method, status, to, reply) => {
		const { adapter } = await loaded([[status, '', { Location: to }], reply]);
		const error = await WRITES[method](adapter).catch((error) => error);
		expect(error.message).toMatch(new RegExp(`redirected to http://[\\d.:]+${to.split('?')[0]}`));
		expect(error.status).not.toBe(404);
	}
);

test.each([
	['POST', 308, '/api/events/', [201, { id: 7 }]],
	['POST', 307, '/v2/events', [200, { id: 7 }]],
	['POST', 303, '/api/events/7', [200, { ...draft, id: 7 }]],
	['PATCH', 301, '/api/events/7/', [204]],
	['DELETE', 301, '/api/events/7/', [204]]
])('a %s that a %i sends on to %s still counts', async (method, status, to, reply) => {
	const { adapter } = await loaded([[status, '', { Location: to }], reply]);
	expect((await WRITES[method](adapter))?.id).toBe(method === 'DELETE' ? undefined : '7');
});

test('the first row of a whole list does not pass for the new event', async () => {
	const { adapter } = await loaded([[200, [meeting, { ...draft, id: 'new' }]]]);
	expect((await adapter.createEvent({ ...draft, id: 'new' })).id).toBe('new');
});
