import { afterEach, expect, test, vi } from 'vitest';
import { serve } from '../../../../tests/support/served-handler.js';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { createRestAdapter } from '../../adapters/rest.js';
import { parseICal } from '../../ical.js';

const MAY = 'start=2026-05-01&end=2026-06-01';
const may = { start: new Date('2026-05-01Z'), end: new Date('2026-06-01Z') };
const start = '2026-05-13T10:00Z';
const series = {
	id: 's',
	title: 'Class',
	start,
	resourceId: 'ann',
	rrule: 'FREQ=WEEKLY;COUNT=9',
	overrides: {
		'2026-05-20': { resourceId: 'bob', title: 'Cover' },
		'2026-06-17': { resourceId: 'bob' }
	}
};

afterEach(() => vi.useRealTimers());

test.each([
	['resourceId=1', ['One']],
	['resourceId=1&resourceId=a%20b', ['One', 'Two']],
	['resourceId=nobody', []],
	['resourceId=', ['None', 'One', 'Two']]
])('%s narrows the list and the feed to %j', async (query, expected) => {
	const adapter = createMemoryAdapter([
		{ title: 'None', start },
		{ title: 'One', start, resourceId: 1 },
		{ title: 'Two', start, resourceId: 'a b' }
	]);
	const { fetch } = serve({ adapter });
	const list = await (await fetch(`/events?${MAY}&${query}`)).json();
	const feed = parseICal(await (await fetch(`/events.ics?${MAY}&${query}`)).text()).events;
	for (const events of [list, feed])
		expect(events.map(({ title }) => title).sort()).toEqual(expected);
});

test('an occurrence that moved to another resource shows there, and survives an edit of the series', async () => {
	const { adapter, fetch } = serve({ adapter: createMemoryAdapter([series]) });
	const [ann, bob] = ['ann', 'bob'].map((id) =>
		createRestAdapter({ baseUrl: `/api?resourceId=${id}`, fetch })
	);
	expect(await bob.fetchEvents(may)).toMatchObject([
		{ title: 'Cover', start: new Date('2026-05-20T10:00Z'), editable: false }
	]);
	const [{ overrides }] = await ann.fetchEvents(may);
	expect(overrides).toEqual({ '2026-05-20': null, '2026-06-17': null });
	await ann.updateEvent('s', { overrides: { ...overrides, '2026-05-27': null } });
	expect(adapter.peekEvents(may)[0].overrides).toEqual({ ...series.overrides, '2026-05-27': null });
});

test('the moved occurrence of a private series stays private', async () => {
	const adapter = createMemoryAdapter([{ ...series, privacy: 'private' }]);
	const { fetch } = serve({ adapter, authorize: (_, { action }) => action === 'read' });
	expect(await (await fetch(`/events?${MAY}&resourceId=bob`)).json()).toMatchObject([
		{ title: 'Busy' }
	]);
});

test('a series that has ended is not listed, whatever the adapter returns', async () => {
	const { fetch } = serve({ adapter: { fetchEvents: async () => [series] } });
	expect(await (await fetch('/events?start=2027-05-01&end=2027-06-01')).json()).toEqual([]);
});

test('the feed has its name and domain, and is sent again only once it has changed', async () => {
	vi.useFakeTimers({ now: may.start, toFake: ['Date'] });
	const { adapter, fetch } = serve({
		authorize: ({ headers }) => !headers.has('stranger'),
		feed: { name: 'Clinic', uidDomain: 'clinic.example' }
	});
	await adapter.createEvent(series);
	const first = await fetch('/events.ics');
	const text = await first.text();
	expect(text).toMatch(/X-WR-CALNAME:Clinic[^]*UID:s@clinic.example/);
	const etag = first.headers.get('etag');
	const again = (headers) =>
		fetch('/events.ics', { headers: { 'if-none-match': `"old", ${etag}`, ...headers } });

	vi.setSystemTime(may.end);
	const same = await again();
	expect([same.status, same.headers.get('etag'), await same.text()]).toEqual([304, etag, '']);
	expect((await again({ stranger: 'yes' })).status).toBe(403);
	expect(await (await fetch('/events.ics')).text()).toBe(text);
	await adapter.updateEvent('s', { title: 'Renamed' });
	expect(await (await again()).text()).toContain('DTSTAMP:20260601T000000Z');
});

test("a change to one event leaves the others' DTSTAMP", async () => {
	vi.useFakeTimers({ now: may.start, toFake: ['Date'] });
	const adapter = createMemoryAdapter(['kept', 'edited'].map((id) => ({ id, start })));
	const { fetch } = serve({ adapter });
	await fetch('/events.ics');
	vi.setSystemTime(may.end);
	await adapter.updateEvent('edited', { title: 'Renamed' });
	const text = await (await fetch('/events.ics')).text();
	expect(text.match(/(?<=DTSTAMP:)\d{8}/g)).toEqual(['20260501', '20260601']);
});

test("by default, the feed's UIDs are in the domain that serves it", async () => {
	const { fetch } = serve({ adapter: createMemoryAdapter([{ id: 7, start }]) });
	expect(await (await fetch(`https://clinic.example/events.ics?${MAY}`)).text()).toContain(
		'UID:7@clinic.example'
	);
});
