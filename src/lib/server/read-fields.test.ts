import { expect, test, vi } from 'vitest';
import { createRestAdapter } from '../adapters/rest.js';
import { readEvent } from '../core/read-event.js';
import { getZone } from '../core/zone.js';
import { createHistoryStore } from '../history.js';
import { READERS } from '../widget/attributes.js';
import { createHandler } from './handler.js';

const timed = { start: '2026-03-02T09:00' };
const allDay = { start: '2026-03-02' };

async function serve(event) {
	const store = createHistoryStore({ timezone: 'Europe/Paris' });
	await store.createEvent({ id: 'a', ...event });
	const fetchEvents = vi.fn(store.fetchEvents);
	const handle = createHandler({ adapter: { ...store, fetchEvents }, authorize: () => true });
	const headers = { 'content-type': 'application/json' };
	const patch = (fields) =>
		handle(
			new Request('http://localhost/events/a', {
				method: 'PATCH',
				headers,
				body: JSON.stringify(fields)
			})
		);
	const fetch = (url, init) => handle(new Request(url, init));
	return { fetchEvents, patch, client: createRestAdapter({ baseUrl: 'http://localhost', fetch }) };
}

test.each([
	[
		{ ...timed, timezone: 'America/New_York' },
		{ start: '2026-03-02T10:00' },
		'2026-03-02T15:00:00.000Z',
		'2026-03-02T16:00:00.000Z'
	],
	[timed, { end: '2026-03-03' }, '2026-03-02T08:00:00.000Z', '2026-03-02T23:00:00.000Z'],
	[
		timed,
		{ start: '2026-03-29T02:30', end: '2026-03-29T03:00' },
		'2026-03-29T01:30:00.000Z',
		'2026-03-29T02:00:00.000Z'
	],
	[allDay, { start: '2026-03-05T00:00:00+09:00' }, '2026-03-05', '2026-03-06'],
	[allDay, { end: '2026-03-05T23:59:59+09:00' }, '2026-03-02', '2026-03-06'],
	[
		allDay,
		{ allDay: true, start: '2026-03-02 00:00', end: '2026-03-03 23:59' },
		'2026-03-02',
		'2026-03-04'
	]
])('on %j, the patch %j means what it would in a new event', async (event, fields, start, end) => {
	const { patch } = await serve(event);
	expect(await (await patch(fields)).json()).toMatchObject({ start, end });
});

test('a patch to an event that was served costs one load, of the days around it', async () => {
	const { client, patch, fetchEvents } = await serve(timed);
	await client.fetchEvents({ start: new Date('2026-03-01'), end: new Date('2026-04-01') });
	fetchEvents.mockClear();
	expect((await patch({ title: 'New' })).status).toBe(200);
	expect(fetchEvents.mock.calls.map(([{ start, end }]) => (end - start) / 86_400_000)).toEqual([
		14
	]);
});

test.each([
	[
		'Asia/Kathmandu',
		timed,
		{ start: '2026-03-05T00:00' },
		{ start: new Date('2026-03-04T18:15Z') }
	],
	[
		'America/Santiago',
		timed,
		{ start: '2026-09-06 00:00' },
		{ start: new Date('2026-09-06T04:00Z') }
	],
	['Asia/Tokyo', timed, { start: '2026-03-05 2:00 PM' }, { start: new Date('2026-03-05T05:00Z') }],
	[
		'Asia/Tokyo',
		allDay,
		{ start: '2026-03-05T00:00', end: '2026-03-06T23:59' },
		{ start: new Date(2026, 2, 5), end: new Date(2026, 2, 7) }
	]
])(
	'a client in %s that never loaded %j patches it with %j',
	async (timezone, event, fields, expected) => {
		const { client } = await serve(event);
		expect(await client.updateEvent('a', fields, { timezone })).toMatchObject(expected);
	}
);

test('dates make an event all-day although allDay is null, as a row of a database has it', async () => {
	const fields = { start: '2026-03-05', allDay: null };
	const { patch, client } = await serve(timed);
	expect(await (await patch(fields)).json()).toMatchObject({ start: '2026-03-05', allDay: true });
	await client.fetchEvents({ start: new Date('2026-03-01'), end: new Date('2026-04-01') });
	expect(await client.updateEvent('a', fields)).toMatchObject({
		start: new Date(2026, 2, 5),
		allDay: true
	});
});

test.each([
	...['off', 'OFF ', 'no', 'f', '0', 0, false].map((flag) => [flag, false]),
	...['on', 'Yes', 't', 'TRUE', 1, true].map((flag) => [flag, true])
])('an event, the server and the widget all read the flag %j as %j', async (flag, expected) => {
	const { patch } = await serve(timed);
	expect([
		readEvent({ ...timed, editable: flag }, getZone()).editable,
		(await (await patch({ editable: flag })).json()).editable,
		READERS.editable(flag, 'editable')
	]).toEqual([expected, expected, expected]);
});

test.each([
	{ allDay: 'maybe' },
	{ editable: [] },
	{ privacy: 'secret' },
	{ freeBusyStatus: 1 },
	{ url: ' javascript:alert(1)' },
	{ attendees: [{}] },
	{ organizer: [{ name: 'A' }] },
	{ ical: 'BEGIN:VALARM' }
])('the patch %j is refused, and the field is named', async (fields) => {
	const { patch } = await serve(timed);
	expect(await (await patch(fields)).json()).toMatchObject({
		status: 400,
		field: Object.keys(fields)[0]
	});
});

test('links, participants and iCalendar data are stored as they are sent', async () => {
	const { client } = await serve(timed);
	const fields = {
		url: '/visits/1',
		urlLabel: 'Record',
		organizer: { email: 'a@example.com' },
		attendees: [{ name: 'B', status: 'declined' }],
		ical: { lines: ['PRIORITY:1'] }
	};
	expect(await client.updateEvent('a', fields)).toMatchObject(fields);
});

test('privacy and freeBusyStatus are set and removed over REST', async () => {
	const { client } = await serve(timed);
	const fields = { privacy: 'private', freeBusyStatus: 'free' };
	expect(await client.updateEvent('a', fields)).toMatchObject(fields);
	const cleared = await client.updateEvent('a', { privacy: undefined, freeBusyStatus: undefined });
	expect([cleared.privacy, cleared.freeBusyStatus]).toEqual([undefined, undefined]);
});
