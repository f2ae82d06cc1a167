import { createCalDavAdapter } from '../../src/lib/caldav.js';
import { createHandler } from '../../src/lib/server.js';
import { at } from '../support/editing.js';
import { expect, test } from '../support/test.js';
import { ADA, SERVER, newCalendar } from './radicale.js';

test.skip(!SERVER, 'needs scripts/with-radicale.sh');

const standUp = (title) => `BEGIN:VCALENDAR
VERSION:2.0
PRODID:test
BEGIN:VEVENT
UID:stand-up
DTSTAMP:20260101T000000Z
DTSTART;TZID=Europe/Paris:20260511T120000
DTEND;TZID=Europe/Paris:20260511T130000
RRULE:FREQ=DAILY;COUNT=4
SUMMARY:${title}
ATTENDEE;ROLE=CHAIR:mailto:bo@example.com
BEGIN:VALARM
ACTION:AUDIO
TRIGGER:-PT5M
END:VALARM
END:VEVENT
END:VCALENDAR
`;
const choose = (page, name) =>
	page
		.getByRole('dialog')
		.getByRole('button', { name: new RegExp(`^${name}`) })
		.click();
const wednesday = (calendar) => calendar.day('2026-05-13').locator('[data-event-id]');

/** A planner that reaches a new calendar through the handler, as in the manual. */
async function openPlanner(calendar, page) {
	const remote = await newCalendar();
	await remote.put('stand-up.ics', standUp('Stand-up'));
	const adapter = createCalDavAdapter({ url: remote.url, ...ADA });
	const handle = createHandler({ adapter, authorize: () => true });
	await page.route('**/caldav/events**', async (route) => {
		const sent = route.request();
		const init = { method: sent.method(), headers: sent.headers(), body: sent.postData() };
		const reply = await handle(new Request(sent.url(), init));
		const headers = Object.fromEntries(reply.headers);
		await route.fulfill({ status: reply.status, headers, body: await reply.text() });
	});
	await calendar.mount((daytide) => ({
		adapter: daytide.createRestAdapter({ baseUrl: '/caldav' }),
		height: 860,
		hourHeight: 28
	}));
	await expect(wednesday(calendar)).toBeVisible();
	const stored = (pattern) =>
		Object.values(remote.files())
			.flatMap((text) => text.match(pattern) ?? [])
			.sort();
	return { ...remote, stored };
}

for (const [scope, files, starts, left] of [
	['This event', 1, ['11T12', '13T16'], ['EXDATE', 'UID']],
	['This and following', 2, ['11T12', '13T16'], ['UID']],
	['All events', 1, ['11T16'], []]
]) {
	test(`a drag and a delete of "${scope}" reach the stored files`, async ({ calendar, page }) => {
		const remote = await openPlanner(calendar, page);
		await calendar.drag(at(calendar, '13T10:30'), at(calendar, '13T14:30'));
		await choose(page, scope);
		await expect(page.locator('[aria-live]')).toContainText('Moved');
		await expect
			.poll(() => remote.stored(/(?<=DTSTART;TZID=Europe\/Paris:202605)\d\dT\d\d/g))
			.toEqual(starts);
		expect(Object.keys(remote.files())).toHaveLength(files);
		expect(remote.stored(/TRIGGER:-PT5M|ROLE=CHAIR/g)).toHaveLength(2 * starts.length);

		await wednesday(calendar).press('Delete');
		await choose(page, scope);
		await expect.poll(() => remote.stored(/^(UID|EXDATE|RECURRENCE-ID)/gm)).toEqual(left);
	});
}

test('a change from outside in the middle of an edit is kept, and shown', async ({
	calendar,
	page,
	problems
}) => {
	problems.allow(/412|changed/);
	const remote = await openPlanner(calendar, page);
	await calendar.drag(at(calendar, '13T10:30'), at(calendar, '13T14:30'));
	await remote.put('stand-up.ics', standUp('Theirs'));
	const before = remote.files();
	await choose(page, 'All events');
	await expect(wednesday(calendar)).toContainText('Theirs');
	expect(remote.files()).toEqual(before);
});
