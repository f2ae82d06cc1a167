import { expect, test, vi } from 'vitest';
import { event, file } from '../../../tests/support/ical-files.js';
import { createCalDavAdapter } from './adapter.js';
import { listCalDavCalendars } from './discovery.js';

const MAY = { start: new Date('2026-05-01'), end: new Date('2026-06-01') };
const ACCOUNT = { url: 'https://dav.example/work', username: 'ada', password: 'secret' };
const entry = (href, properties) =>
	`<response><href>${href}</href><propstat><prop>${properties}</prop><status>HTTP/1.1 200 OK</status></propstat></response>`;
const multistatus = (...entries) =>
	new Response(`<multistatus xmlns="DAV:">${entries.join('')}</multistatus>`, {
		status: 207,
		headers: { 'Content-Type': 'application/xml' }
	});
const objectAt = (href, text) =>
	entry(href, `<getetag>"1"</getetag><calendar-data><![CDATA[${text}]]></calendar-data>`);
const redirect = (Location) => new Response(null, { status: 301, headers: { Location } });
const replying = (...replies) => vi.fn(async () => replies.shift());

/** A server that holds one file, and gives no ETag for a write. */
function holding(text) {
	const server = {
		text,
		async fetch(_, { method, body, headers }) {
			if (method === 'REPORT') return multistatus(objectAt('/work/u.ics', server.text));
			if (headers['If-None-Match']) return new Response(null, { status: 412 });
			server.text = body;
			return new Response(null, { status: 204 });
		}
	};
	return server;
}

test('a redirect within the origin is followed with the same request', async () => {
	const fetch = replying(
		redirect('/moved/'),
		multistatus(objectAt('/moved/u.ics', file(event('DTSTART:20260512'))))
	);
	expect(await createCalDavAdapter({ ...ACCOUNT, fetch }).fetchEvents(MAY)).toMatchObject([
		{ id: 'u' }
	]);
	const [[first, sent], [second, sentAgain]] = fetch.mock.calls;
	expect([first, second]).toEqual(['https://dav.example/work/', 'https://dav.example/moved/']);
	expect(sentAgain).toEqual(sent);
	expect(sent).toMatchObject({
		redirect: 'manual',
		headers: { authorization: `Basic ${btoa('ada:secret')}` }
	});
});

test.each([
	['a redirect to another host', () => redirect('https://other.example/?key=1')],
	['a redirect to plain HTTP', () => redirect('http://dav.example/work/')],
	[
		'an address in a reply',
		() => multistatus(objectAt('//other.example/u.ics', 'x'), entry('/', ''))
	]
])('nothing is sent to %s', async (_, reply) => {
	const fetch = vi.fn(async () => reply());
	const error = await createCalDavAdapter({ ...ACCOUNT, fetch })
		.fetchEvents(MAY)
		.catch((thrown) => thrown);
	expect(error.message).toMatch(/^The CalDAV server points to [^?]*, on another origin/);
	expect(fetch).toHaveBeenCalledOnce();
});

test.each([
	['a login page', async () => new Response('<html>Sign in'), 'did not answer as a CalDAV server'],
	['endless redirects', async () => redirect('/again'), 'use its final address'],
	['a server that is down', () => Promise.reject(new TypeError('refused')), 'Could not reach'],
	['a server that is silent', () => new Promise(() => {}), 'did not answer within']
])('%s is an error, and not an empty calendar', async (_, fetch, message) => {
	const adapter = createCalDavAdapter({
		url: 'https://ada:secret@dav.example/work/',
		fetch,
		timeout: 500
	});
	const error = await adapter.fetchEvents(MAY).catch((thrown) => thrown);
	expect(error.message).toContain(message);
	expect(error.message).not.toContain('secret');
});

test('a missing url is refused at once', () => {
	expect(() => createCalDavAdapter({ url: undefined })).toThrow('createCalDavAdapter needs a url');
});

test('an unreadable file is reported, and the others load', async () => {
	const fetch = replying(
		multistatus(
			objectAt('/work/a.ics', 'oops'),
			objectAt('/work/u.ics', file(event('DTSTART:20260512')))
		)
	);
	const onerror = vi.fn();
	expect(
		await createCalDavAdapter({ ...ACCOUNT, fetch }).fetchEvents(MAY, { onerror })
	).toHaveLength(1);
	expect(onerror.mock.calls).toMatchObject([[{ name: 'EventInputError' }]]);
});

test('an event is not saved if a part of its file would be lost', async () => {
	const text = file(event('DTSTART:20260512', 'RRULE:FREQ=DAILY'), event('RECURRENCE-ID:soon'));
	const server = holding(text);
	const adapter = createCalDavAdapter({ ...ACCOUNT, fetch: server.fetch });
	await expect(adapter.updateEvent('u', { title: 'New' })).rejects.toThrow('would be lost');
	expect(server.text).toBe(text);
});

test('one of several occurrences with no series is deleted alone, and can be put back', async () => {
	const on = (day) => event(`RECURRENCE-ID;VALUE=DATE:${day}`, `DTSTART;VALUE=DATE:${day}`);
	const adapter = createCalDavAdapter({
		...ACCOUNT,
		fetch: holding(file(on(20260512), on(20260513))).fetch
	});
	const ids = async () => (await adapter.fetchEvents(MAY)).map(({ id }) => id);
	const [first] = await adapter.fetchEvents(MAY);
	await adapter.deleteEvent(first.id);
	expect(await ids()).toEqual(['u@2026-05-13']);
	await adapter.createEvent(first);
	expect(await ids()).toEqual(['u@2026-05-12', 'u@2026-05-13']);
});

test('discovery goes by the well-known address, and tells which calendars are read-only', async () => {
	const calendar = (href, privilege) =>
		entry(
			href,
			`<resourcetype><collection/><calendar/></resourcetype><current-user-privilege-set><privilege><read/></privilege><privilege><${privilege}/></privilege></current-user-privilege-set>`
		);
	const fetch = replying(
		new Response(null, { status: 405 }),
		redirect('/dav/'),
		multistatus(
			entry('/dav/', '<current-user-principal><href>/dav/ada/</href></current-user-principal>')
		),
		multistatus(
			entry('/dav/ada/', '<calendar-home-set><href>/dav/all/</href></calendar-home-set>')
		),
		multistatus(
			entry('/dav/all/', '<resourcetype><collection/></resourcetype>'),
			calendar('/dav/all/work/', 'write'),
			calendar('/dav/all/team/', 'read-acl')
		)
	);
	expect(await listCalDavCalendars({ ...ACCOUNT, fetch })).toEqual([
		{ url: 'https://dav.example/dav/all/work/', name: 'work', readOnly: false },
		{ url: 'https://dav.example/dav/all/team/', name: 'team', readOnly: true }
	]);
	expect(fetch.mock.calls[1][0]).toBe('https://dav.example/.well-known/caldav');
});
