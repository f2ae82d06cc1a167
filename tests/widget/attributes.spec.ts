import { expect } from '../support/test.js';
import { DAY, listed, tag, test } from './widget-test.js';

const setter = (page) => (name, value) =>
	page
		.locator('day-calendar')
		.evaluate(
			(element, [name, value]) =>
				value === null ? element.removeAttribute(name) : element.setAttribute(name, value),
			[name, value]
		);

test('attributes are live, and forgiving as typed', async ({ site, page, calendar }) => {
	await site.open(tag(`${listed} theme=" Midnight " mondayStart`));
	const set = setter(page);
	const root = calendar.part('calendar');
	await expect(root).toHaveAttribute('data-scheme', 'dark');
	await set('theme', '--dt-bg: #fff');
	await expect(root).toHaveAttribute('data-scheme', 'light');
	for (const height of ['500', '510px', ' 520 PX ']) {
		await set('height', height);
		await expect(root).toHaveCSS('height', `${parseInt(height)}px`);
	}
	for (const [index, word] of ['', ' FALSE ', 'True', '0', null].entries()) {
		await set('mondaystart', word);
		const first = index % 2 ? '2026-03-01' : '2026-03-02';
		await expect(calendar.part('day').first()).toHaveAttribute('data-date', first);
	}
	await set('timezone', ' asia/tokyo ');
	await expect(calendar.event('a')).toHaveAccessibleName(/7:00.PM/);
	await set('labels', '{"today":"Heute!"}');
	await expect(calendar.part('today')).toHaveText('Heute!');
	await set('dir', 'RTL');
	await expect(root).toHaveAttribute('dir', 'rtl');
	await set('locale', 'de');
	await expect(calendar.part('title')).toContainText('März');
	await set('date', ' 2026-05-06 ');
	await expect(calendar.day('2026-05-06')).toBeVisible();
	await set(
		'schedule',
		'[{"id":"s","title":"S","dayOfWeek":[1,2],"startTime":"9:00","endTime":"10:00"}]'
	);
	await expect(calendar.part('event')).toHaveCount(2);
	await expect(calendar.part('error')).toHaveCount(0);
});

test('has every view, with each `data-part` as a `part`', async ({ site, page, calendar }) => {
	await page.clock.setFixedTime(new Date(`${DAY}T08:00Z`));
	await site.open(tag(listed), {
		css: 'body { background: #111; color: #eee } ::part(today) { color: rgb(1, 2, 3) }'
	});
	const set = setter(page);
	await expect(calendar.part('calendar')).toHaveAttribute('data-scheme', 'dark');
	await expect(calendar.part('today')).toHaveCSS('color', 'rgb(1, 2, 3)');
	const ids = 'Day-Grid week-agenda day-agenda MONTH year week-heatmap day-timeline week-timeline';
	for (const id of `${ids} table`.split(' ')) {
		await set('view', id);
		await expect(page.locator('[part=day], [part=event]').first()).toBeVisible();
		await expect(calendar.part('error')).toHaveCount(0);
		const unlike = await page
			.locator('[data-part]')
			.evaluateAll((all) => all.filter((one) => one.part.value !== one.dataset.part).length);
		expect(unlike, id).toBe(0);
	}
	await set('view', null);
	const toolbar = calendar.part('toolbar');
	for (const views of ['month, Year', 'year month', '["month","year"]']) {
		await set('views', views);
		await expect(toolbar).toContainText(/Month\s*Year/);
		await expect(toolbar).not.toContainText('Week');
	}
	await set('view', 'week-planner');
	await toolbar.getByText('Year').click();
	await expect(page.locator('day-calendar')).toHaveJSProperty('view', 'year');
	await expect(toolbar).toContainText('Week');
});

test('a bad value gets a message that names its attribute', async ({ site, page, calendar }) => {
	await site.open(tag());
	const set = setter(page);
	await expect(calendar.day(DAY)).toBeVisible();
	await expect(calendar.part('error')).toHaveCount(0);
	const errors = await page.evaluateHandle(() => {
		const errors = [];
		document.addEventListener('error', ({ detail }) => errors.push(detail.message));
		return errors;
	});
	const bad = { events: '[{', schedule: '{}', headers: "{a:'b'}", labels: '[]', views: 'weak' };
	for (const [name, value] of Object.entries({
		...bad,
		editable: 'maybe',
		date: '03/04/2026',
		theme: 'nope'
	})) {
		await set(name, value);
		await expect(calendar.part('error')).toContainText(`"${name}"`);
		await set(name, null);
		await expect(calendar.part('error')).toHaveCount(0);
	}
	await set('events', '[{"id":"x","title":"X","start":"03/04/2026"}]');
	await expect(calendar.part('error')).toContainText('03/04/2026');
	await page.getByRole('button', { name: 'Dismiss' }).click();
	await expect(calendar.part('error')).toHaveCount(0);
	expect(await errors.jsonValue()).toHaveLength(9);
});

test('a percentage is of the parent, and a height from CSS is not overrun', async ({
	site,
	page,
	calendar
}) => {
	await site.open(`<div class="box">${tag(listed)}</div>`, {
		css: '.box { height: 400px } .low { height: 250px }'
	});
	const assign = (props) =>
		page
			.locator('day-calendar')
			.evaluate((element, props) => void Object.assign(element, props), props);
	for (const [height, pixels] of [
		['100%', 400],
		['calc(100% - 20px)', 380],
		['75%', 300],
		[500, 500]
	]) {
		await assign({ height });
		await expect(calendar.part('calendar')).toHaveCSS('height', `${pixels}px`);
	}
	await assign({ className: 'low', height: null });
	await expect(calendar.part('calendar')).toHaveCSS('height', '250px');
});

test('a listener refuses a step by putting the date or the view back', async ({
	site,
	page,
	calendar
}) => {
	await site.open(tag(listed));
	await page.locator('day-calendar').evaluate((element, day) => {
		element.addEventListener('datechange', () => (element.date = day));
		element.addEventListener('viewchange', () => (element.view = 'week-planner'));
	}, DAY);
	const title = await calendar.part('title').textContent();
	for (const name of ['Next week', 'Next week', 'Month']) {
		await page.getByRole('button', { name }).click();
		await calendar.settle();
		await expect(calendar.part('title')).toHaveText(title);
	}
});
