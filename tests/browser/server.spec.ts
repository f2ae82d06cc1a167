import type { Page } from '@playwright/test';
import { inMay } from '../support/sample-events.js';
import { test } from '../support/server-test.js';
import type { Scene } from '../support/server/scene.js';
import { expect } from '../support/test.js';

const now = '2026-05-13T02:00Z';
const stored = [
	inMay('Review', 13, '14:00Z', '15:00Z', { category: 'Work' }),
	inMay('Lunch', 14, '13:00Z', '14:00Z'),
	{ title: 'No id', start: '2026-05-13T14:30Z' },
	{ id: 'Fair', title: 'Fair', start: '2026-05-15' },
	inMay('Later', 20, '09:00Z', '10:00Z')
];
const schedule = [{ id: 'r', title: 'Review', dayOfWeek: 3, startTime: '14:00', endTime: '15:00' }];
const VIEWS = `day-planner week-planner day-agenda week-agenda month day-timeline week-timeline table year week-heatmap`;
const ALONE = `DayGrid WeekGrid Agenda MonthGrid DayTimeline WeekTimeline EventTable MobileDay MobileWeek YearGrid WeekHeatmap WeekSchedule`;
const scenes: Scene[] = [
	...VIEWS.split(' ').map((view) => ({ now, stored, props: { view, refreshInterval: 60_000 } })),
	...ALONE.split(' ').map((component) => ({ now, component, props: { events: stored } })),
	{ now, component: 'WeekSchedule', props: { schedule } }
];
const nameOf = ({ component, props }: Scene) => component ?? String(props?.view);
const onlyShades = (scene: Scene) => /year|heatmap/i.test(nameOf(scene));
const wake = (page: Page, scene: Scene) =>
	page.evaluate((one) => window.hydration.wake(one), scene);
const review = (page: Page) => page.locator('[data-part="event"]', { hasText: 'Review' });
const read = (page: Page) =>
	page.evaluate(() => ({
		text: document.body.textContent!.replace(/\s+/g, ' '),
		names: [...document.querySelectorAll('[data-part="event"]')].map((node) => node.ariaLabel)
	}));

test('every view opens on its events with no script, and hydrates in place', async ({
	page,
	server
}) => {
	test.slow();
	const { bodies, ...started } = await server.render(scenes);
	expect(started).toEqual({ timers: 0, loads: 0, subscriptions: 0 });
	for (const [index, scene] of scenes.entries()) {
		const name = nameOf(scene);
		await server.open(page, bodies[index]);
		if (onlyShades(scene))
			expect.soft(bodies[index], name).toMatch(/[12] events?|data-level="[1-4]"[^]*data-date/);
		else await expect.soft(review(page), name).toBeInViewport({ timeout: 3000 });
		const { names } = await read(page);
		expect.soft(await wake(page, scene), name).toEqual([]);
		expect.soft((await read(page)).names, name).toEqual(names);
		expect.soft(await page.evaluate(() => window.hydration.counts.loads), name).toBe(0);
	}
});

test('the script then scrolls to the present, as it does with no server', async ({
	page,
	server
}) => {
	const scene = { now, stored };
	const line = page.locator('.dt-column [data-part="now"]');
	await server.open(page, (await server.render([scene])).bodies[0]);
	await expect(review(page)).toBeInViewport();
	await wake(page, scene);
	await expect(line).toBeInViewport();
	await expect(review(page)).not.toBeInViewport();
});

test('an empty month hydrates with its nodes reused', async ({ page, server }) => {
	const scene = { now, props: { view: 'month', events: [] } };
	await server.open(page, (await server.render([scene])).bodies[0]);
	await expect(page.locator('[data-part="day"]')).toHaveCount(35);
	expect(await wake(page, scene)).toEqual([]);
});

test('nothing passes from one request to the next', async ({ server }) => {
	const plain = { now, props: { events: stored.slice(0, 2) } };
	const props = { labels: { today: 'Heute' }, locale: 'de', theme: '--dt-accent: red' };
	const events = [inMay('Other', 11, '08:00', '09:00'), stored[1]];
	const other = { now, props: { ...props, events, route: { event: 'Lunch' } } };
	const { bodies } = await server.render([plain, other, plain]);
	expect(bodies[1]).toMatch(/Heute[^]*data-selected/);
	expect(bodies[2]).toBe(bodies[0]);
});

test('the engine compiled for a server reads, pages and writes, and starts nothing', async ({
	server
}) => {
	const { bodies, timers, subscriptions } = await server.render([
		{ now, stored, component: 'createCalendar' }
	]);
	expect(JSON.parse(bodies[0])).toEqual([
		['Review', 'No id', 'Lunch', 'Fair'],
		['Added', 'Later'],
		['a']
	]);
	expect([timers, subscriptions]).toEqual([0, 0]);
});

test.describe('in Los Angeles', () => {
	test.use({ timezoneId: 'America/Los_Angeles' });

	test('only 30 June is today, where the server had 1 July', async ({ page, server }) => {
		const scene = { now: '2026-07-01T02:00Z', props: { events: [] } };
		const today = page.locator('[data-part="day"][data-today]');
		await server.open(page, (await server.render([scene])).bodies[0]);
		await expect(today).toHaveAttribute('data-date', '2026-07-01');
		await wake(page, scene);
		await expect(today).toHaveAttribute('data-date', '2026-06-30');
	});

	test('on a phone, every view ends as if the server had known the zone', async ({
		page,
		server
	}) => {
		test.slow();
		await page.setViewportSize({ width: 390, height: 800 });
		const some = scenes.filter(({ component }) => !component || /Mobile|Schedule/.test(component));
		const timezone = 'America/Los_Angeles';
		const knowing = some.map((scene) => ({ ...scene, props: { ...scene.props, timezone } }));
		const { bodies } = await server.render([...some, ...knowing]);
		for (const [index, scene] of some.entries()) {
			const seen = [];
			for (const body of [bodies[index], bodies[index + some.length]]) {
				await server.open(page, body);
				await wake(page, scene);
				// Once it has been measured, a phone fetches the list that replaces the week's planner.
				await expect(page.locator('[data-mobile]')).toBeAttached();
				await expect(page.getByRole('progressbar')).toHaveCount(0);
				seen.push(await read(page));
			}
			expect.soft(seen[0], nameOf(scene)).toEqual(seen[1]);
		}
	});
});

test('a link brings its event into sight in every view, also a folded or hidden one', async ({
	page,
	server
}) => {
	const crowd = [11, 12].flatMap((day) =>
		Array.from({ length: 14 }, (_, at) =>
			inMay(`${day}-${at}`, day, `${10 + at}:00`, `${10 + at}:45`)
		)
	);
	const linked = [
		'week-planner',
		'week-agenda',
		'day-agenda',
		'month',
		'week-timeline',
		'table'
	].map((view) => ({
		now,
		stored: crowd,
		props: { route: { view, date: '2026-05-11', event: '12-13' } }
	}));
	const { bodies } = await server.render(linked);
	for (const [index, scene] of linked.entries()) {
		await server.open(page, bodies[index]);
		await wake(page, scene);
		const event = page.locator('[data-event-id="12-13"][data-selected]');
		await expect.soft(event, scene.props.route.view).toBeInViewport({ ratio: 0.8, timeout: 5000 });
	}
});

for (const leaves of [false, true]) {
	test(`a date that is typed before hydration is kept, ${leaves ? 'after' : 'without'} leaving the field`, async ({
		page,
		server
	}) => {
		const scene = { now, component: 'DatePicker', props: { name: 'day', value: '2026-05-01' } };
		await server.open(page, (await server.render([scene])).bodies[0]);
		await page.getByRole('textbox').fill('6/2/2026');
		if (leaves) await page.keyboard.press('Tab');
		await wake(page, scene);
		await expect(page.getByRole('textbox')).toHaveValue(leaves ? '06/02/2026' : '6/2/2026');
		await expect(page.locator('[name=day]')).toHaveValue('2026-06-02');
	});
}

test('a search that is typed before the script runs is kept', async ({ page, server }) => {
	const scene = { now, stored, props: { showSearch: true } };
	await server.open(page, (await server.render([scene])).bodies[0]);
	await page.getByRole('searchbox').fill('review');
	await wake(page, scene);
	await expect(page.getByRole('searchbox')).toHaveValue('review');
	await expect(page.locator('[data-part="event"]')).toHaveText([/Review/]);
});

test('a server draws the first 1,000 rows of a long list, and the script the rest', async ({
	page,
	server
}) => {
	const many = Array.from({ length: 1200 }, (_, n) =>
		inMay(`e${1000 + n}`, 14, '09:00Z', '10:00Z')
	);
	for (const view of ['week-agenda', 'table']) {
		const scene = { now, stored: many, props: { view } };
		await server.open(page, (await server.render([scene])).bodies[0]);
		await expect(page.locator('[data-event-id="e1999"]')).toBeAttached();
		await expect(page.locator('[data-event-id="e2100"]')).not.toBeAttached();
		expect(await wake(page, scene)).toEqual([]);
		await expect.poll(() => page.locator('[data-event-id]').count()).toBeLessThan(100);
		await page.locator('[data-scroller]').evaluate((node) => node.scrollBy(0, 1e6));
		await expect(page.locator('[data-event-id="e2190"]')).toBeInViewport();
	}
});
