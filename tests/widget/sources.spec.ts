import { toICal } from '../../src/lib/ical.js';
import { expect } from '../support/test.js';
import { DAY, tag, test, YOGA } from './widget-test.js';

test.use({ viewport: { width: 1280, height: 1600 } });

// widget.js first tries a script tag for the feed parser, and falls back on an import.
test.beforeEach(({ problems }) => problems.allow(/TrustedScriptURL/));

const at = (id, hour, more = {}) => ({ id, title: id, start: `${DAY}T${hour}:00Z`, ...more });
const feedOf = (...events) => ['text/calendar', toICal(events)];
const shown = (page) =>
	page
		.locator('day-calendar')
		.evaluate(({ engine }) =>
			engine.visibleEvents.map((one) => [one.title, one.color, one.category])
		);

test('shows several sources, each in its colour, and saves to the API', async ({
	site,
	page,
	calendar,
	restServer
}) => {
	restServer.seed([YOGA]);
	site.files['/feed.ics'] = feedOf(at('Holiday', 12));
	const sources = [
		{ events: [at('Open day', '08', { color: 'teal' })], color: 'red' },
		{ api: '/api', color: 'blue', label: 'Classes' },
		{ ics: `${site.other}/feed.ics`, label: 'Town' },
		{ schedule: [{ id: 's', title: 'Yin', dayOfWeek: 3, startTime: '15:00' }], color: 'green' }
	];
	await site.open(
		tag(`sources='${JSON.stringify(sources)}' headers='{"X-Key":"k"}' editable show-legend`)
	);
	await expect
		.poll(() => shown(page))
		.toEqual([
			['Open day', 'teal', undefined],
			['Yoga', 'blue', 'Classes'],
			['Holiday', undefined, 'Town'],
			['Yin', 'green', undefined]
		]);
	const keyFor = (path) => site.requests.find(({ url }) => url.startsWith(path)).headers['x-key'];
	expect([keyFor('/api'), keyFor('/feed.ics')], "the token is not for another site's feed").toEqual(
		['k', undefined]
	);

	await calendar.event('a').press('Alt+ArrowDown');
	await expect.poll(() => restServer.events[0].start).toBe(`${DAY}T10:15:00.000Z`);
	await calendar.event('a').press('Delete');
	await expect.poll(() => restServer.events).toEqual([]);
	await page.getByRole('button', { name: 'Undo' }).click();
	await expect.poll(() => restServer.events).toHaveLength(1);
	expect(JSON.stringify(restServer.events)).not.toMatch(/blue|Classes/);

	await page.getByText('Town', { exact: true }).click();
	await expect(calendar.part('event')).toHaveCount(3);
});

test('a source that is wrong is named, and the others show', async ({ site, calendar }) => {
	await site.open(tag(`sources='${JSON.stringify([{ events: [YOGA] }, { url: '/x' }, null])}'`));
	await expect(calendar.part('error')).toContainText('"sources": item 2');
	await expect(calendar.event('a')).toBeVisible();
});

test('refresh() fetches a feed again', async ({ site, page, calendar }) => {
	site.files['/feed.ics'] = feedOf(YOGA);
	await site.open(tag('ics="/feed.ics"'));
	await expect(calendar.event('a')).toBeVisible();
	site.files['/feed.ics'] = feedOf(at('Yin', 12));
	const titles = await page.locator('day-calendar').evaluate(async (element) => {
		await element.refresh();
		return element.engine.visibleEvents.map(({ title }) => title);
	});
	expect(titles).toEqual(['Yin']);
});

test('`live` shows the changes of others', async ({ site, page, calendar, restServer }) => {
	restServer.seed([YOGA]);
	let announce;
	const change = new Promise((resolve) => (announce = resolve));
	await page.route('**/events.live', async (route) => {
		await change;
		await route.fulfill({ contentType: 'text/event-stream', body: 'data: changed\n\n' });
	});
	await site.open(tag('api="/api" live'));
	await expect(calendar.event('a')).toBeVisible();
	restServer.seed([{ ...YOGA, title: 'Pilates' }]);
	announce();
	await expect(calendar.event('a')).toContainText('Pilates');
});

test('a timetable cancels one class by its date', async ({ site, calendar }) => {
	const overrides = { [DAY]: { status: 'cancelled' }, '2026-03-05': null };
	const line = { id: 's', title: 'Yin', dayOfWeek: [2, 3, 4], startTime: '15:00', overrides };
	await site.open(tag(`schedule='${JSON.stringify([line])}'`));
	await expect(calendar.part('event')).toHaveCount(2);
	await expect(calendar.event(`s@${DAY}`)).toHaveAttribute('data-status', 'cancelled');
});
