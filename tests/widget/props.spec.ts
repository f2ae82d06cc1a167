import { expect } from '../support/test.js';
import { DAY, listed, tag, test, YOGA } from './widget-test.js';

test("the calendar's props are attributes", async ({ site, page, calendar }) => {
	await site.open(
		tag(
			`${listed} visible-hours="7-21" hide-days="6,7" show-search hour-height="40" hour12="no" border-radius="0"`
		)
	);
	await expect(calendar.part('day')).toHaveCount(5);
	await expect(calendar.day(DAY)).toHaveCSS('height', `${14 * 40}px`);
	await expect(calendar.part('calendar')).toHaveCSS('border-radius', '0px');
	await expect(calendar.event('a')).not.toHaveAccessibleName(/AM/);
	await page.getByRole('searchbox').fill('pilates');
	await expect(page.locator('day-calendar')).toHaveJSProperty('search', 'pilates');
	await expect(calendar.event('a')).toHaveCount(0);
	await expect(calendar.part('error')).toHaveCount(0);
});

test('`sync-url` opens a link and follows navigation', async ({ site, page, calendar }) => {
	const path = '/?view=month&date=2026-05-06';
	await site.open(`<day-calendar sync-url ${listed}></day-calendar>`);
	site.files[path] = site.files['/'];
	await page.goto(new URL(path, page.url()).href);
	await expect(calendar.part('title')).toHaveText('May 2026');
	await calendar.part('next').click();
	await expect(page).toHaveURL(/date=2026-06/);
	await expect(calendar.part('title')).toHaveText('June 2026');
});

test('code is given as properties, and the engine is there at once', async ({
	site,
	page,
	calendar
}) => {
	await site.open('');
	const titles = await page.evaluate((yoga) => {
		const element = document.createElement('day-calendar');
		element.events = [yoga, { ...yoga, id: 'b', title: 'Hidden' }];
		element.filter = ({ id }) => id !== 'b';
		element.plugins = [() => void (element.title = element.engine ? 'mounted twice' : 'started')];
		document.body.append(element);
		element.engine.view.goTo(yoga.start);
		return element.engine.visibleEvents.map(({ title }) => title);
	}, YOGA);
	expect(titles).toEqual(['Yoga']);
	await expect(calendar.part('event')).toHaveCount(1);
	await expect(page.locator('day-calendar')).toHaveAttribute('title', 'started');
});

test('content functions return text or a node, never markup', async ({
	site,
	page,
	calendar,
	problems
}) => {
	await site.open(tag(listed));
	const widget = page.locator('day-calendar');
	await widget.evaluate((element) => {
		element.eventContent = ({ title }) => `<b>${title}</b>`;
		element.dayHeaderContent = ({ dayName }) => `${dayName}!`;
	});
	await expect(calendar.event('a')).toHaveText('<b>Yoga</b>');
	await expect(widget).toContainText('Wed!');

	await widget.evaluate((element, yoga) => {
		element.eventContent = ({ title }) =>
			Object.assign(document.createElement('a'), { href: '#book', textContent: `Book ${title}` });
		element.events = [{ ...yoga, title: 'Yin' }];
	}, YOGA);
	await page.getByText('Book Yin').click();
	await expect(page).toHaveURL(/#book$/);

	problems.allow(/broken/);
	await widget.evaluate((element) => {
		element.eventContent = () => {
			throw new Error('broken');
		};
	});
	await expect.poll(() => problems.all.join()).toContain('broken');
	await widget.evaluate((element) => (element.eventContent = undefined));
	await expect(calendar.event('a')).toContainText('Yin');
});

test("an event's `className` is a part, beside `event`", async ({ site, page, calendar }) => {
	const events = [
		{ ...YOGA, className: 'full vip' },
		{ ...YOGA, id: 'b' }
	];
	await site.open(tag(`events='${JSON.stringify(events)}'`), {
		css: '::part(event) { cursor: help } ::part(vip) { cursor: wait }'
	});
	for (const view of ['week-planner', 'month', 'week-agenda', 'table']) {
		await page.locator('day-calendar').evaluate((element, view) => (element.view = view), view);
		await expect(calendar.event('a'), view).toHaveAttribute('part', 'event full vip');
		await expect(calendar.event('a'), view).toHaveCSS('cursor', 'wait');
		await expect(calendar.event('b'), view).toHaveCSS('cursor', 'help');
	}
});

test('a resource column draws its cells with a function', async ({ site, page, calendar }) => {
	await site.open(tag(`view="day-timeline" resources='[{"id":"r","label":"Hall"}]'`));
	await page.locator('day-calendar').evaluate((element) => {
		element.resourceColumns = [{ key: 'x', label: 'X', cell: ({ label }) => `In the ${label}` }];
	});
	await expect(calendar.part('resource-cell')).toHaveText('In the Hall');
});
