import { datesOf, placesOf } from '../support/planner-reading.js';
import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';

const events = [inMay('Café', 13, '10:00', '11:00'), inMay('Dawn', 14, '05:00', '06:00')];

test('the days follow their props', async ({ calendar }) => {
	await calendar.mount({ events });
	for (const [props, days] of [
		[{ mondayStart: false }, '10 11 12 13 14 15 16'],
		[{ weekStartsOn: 6 }, '09 10 11 12 13 14 15'],
		[{ hideDays: [6, 7] }, '11 12 13 14 15'],
		[{ hideDays: [], days: 3 }, '13 14 15'],
		[{ currentDate: '2026-05-20' }, '20 21 22'],
		[{ view: 'day-grid' }, '20']
	] as const) {
		await calendar.set(props);
		expect((await datesOf(calendar)).map((date) => date.slice(8)).join(' ')).toBe(days);
	}
});

test('zone, limits, filter and search follow their props', async ({ calendar, page }) => {
	await calendar.mount({ events: [{ ...events[0], start: '2026-05-13T10:00Z', end: undefined }] });
	await calendar.set({
		timezone: 'Asia/Kolkata',
		disabledDates: ['2026-05-15'],
		blockedSlots: [{ day: 4, start: 12.5, end: '2:30 PM', label: 'Lunch' }]
	});
	expect(await placesOf(calendar.event('Café'))).toEqual(['2026-05-13 15.5-16.5']);
	expect(await placesOf(calendar.part('blocked'))).toEqual(['2026-05-14 12.5-14.5']);
	await expect(calendar.day('2026-05-15')).toHaveAttribute('data-disabled');
	await calendar.set({ events, search: 'CAFE' });
	await expect(calendar.part('event')).toHaveText([/Café/]);
	await calendar.set(() => ({ search: '', filter: ({ id }) => id === 'Dawn' }));
	await expect(calendar.part('event')).toHaveText([/Dawn/]);
	await calendar.set({ visibleHours: [8, 18], hourHeight: 40 });
	expect((await calendar.day('2026-05-13').boundingBox()).height).toBe(400);
	await page.getByRole('button', { name: '1 earlier' }).click();
	await expect(calendar.event('Dawn')).toBeVisible();
});

test('the root takes size, theme, language and attributes', async ({ calendar }) => {
	await calendar.mount({ events, id: 'mine', class: 'a', 'data-x': '1' });
	const root = calendar.part('calendar');
	await expect(root).toHaveId('mine');
	await expect(root).toHaveCSS('height', '600px');
	await calendar.set(({ midnight }) => ({
		height: '50vh',
		borderRadius: 0,
		class: 'b',
		'data-x': '2',
		style: 'margin-top: 7px',
		theme: `${midnight}; --dt-bg: #010203`,
		hour12: false,
		labels: { today: 'Now!' }
	}));
	for (const [name, value] of Object.entries({
		height: '450px',
		'border-radius': '0px',
		'margin-top': '7px',
		'background-color': 'rgb(1, 2, 3)'
	}))
		await expect(root).toHaveCSS(name, value);
	await expect(root).toContainClass('b');
	await expect(root).toHaveAttribute('data-x', '2');
	await expect(root).toContainText('13:00');
	await expect(calendar.part('today')).toHaveText('Now!');
	await calendar.set({ locale: 'he', height: 'auto' });
	await expect(root).toHaveAttribute('dir', 'rtl');
	expect((await root.boundingBox()).height).toBeGreaterThan(24 * 56);
	await calendar.set({ dir: 'ltr' });
	await expect(root).toHaveAttribute('dir', 'ltr');
});

test('the toolbar navigates, binds and tells the app', async ({ calendar, page }) => {
	await calendar.mount((_, log) => ({
		events: [],
		view: 'week-planner',
		currentDate: '2026-05-13',
		onviewchange: log('view'),
		ondatechange: log('date'),
		onrangechange: log('range')
	}));
	const press = (name) => page.getByRole('button', { name, exact: true }).click();
	await press('Next week');
	await expect(calendar.part('title')).toHaveText(/May 18\s–\s24, 2026/);
	expect(await calendar.prop('currentDate')).toEqual(new Date('2026-05-20'));
	expect((await calendar.calls('range')).at(-1)).toEqual([
		{ start: new Date('2026-05-18'), end: new Date('2026-05-25') }
	]);
	for (const name of ['Agenda', 'Day', 'Previous day', 'Today']) await press(name);
	expect(await calendar.prop('view')).toBe('day-agenda');
	expect((await calendar.calls('view')).flat()).toEqual(['week-agenda', 'day-agenda']);
	expect((await calendar.calls('date')).map(([date]) => date.getUTCDate())).toEqual([20, 19, 13]);
	await page.evaluate(() => window.harness.instance.engine.view.next());
	expect(await datesOf(calendar)).toEqual(['2026-05-14']);
	await calendar.set({ view: 'week-planner', currentDate: '2026-05-13' });
	expect(await datesOf(calendar)).toHaveLength(7);
	await calendar.set({ showModePills: false });
	await expect(calendar.part('toolbar').getByRole('button')).toHaveCount(4);
	await calendar.set({ showNavigation: false, showDates: false });
	await expect(calendar.part('toolbar')).toHaveCount(0);
});

test('views and defaultView choose what is offered', async ({ calendar }) => {
	await calendar.mount({ events, defaultView: 'day-agenda' });
	await expect(calendar.part('calendar')).toContainText('now · 10:30');
	await calendar.set(({ defaultViews }) => ({
		defaultView: undefined,
		views: defaultViews.slice(0, 2)
	}));
	await expect(calendar.part('toolbar').getByRole('group').getByRole('button')).toHaveText([
		'Day',
		'Week'
	]);
	await expect(calendar.part('day')).toHaveCount(7);
});

test('edits and zoom reach bindings and callbacks until it is read-only', async ({
	calendar,
	page
}) => {
	await calendar.mount(
		(_, log, events) => ({
			events,
			hourHeight: 56,
			...Object.fromEntries(
				['hover', 'change', 'move', 'create', 'click'].map((name) => [`onevent${name}`, log(name)])
			)
		}),
		{ data: events }
	);
	await calendar.drag(calendar.event('Café'), calendar.point('2026-05-14', '12:30'));
	await expect.poll(() => calendar.calls('move')).toHaveLength(1);
	expect(await calendar.prop('events')).toContainEqual(
		expect.objectContaining({ id: 'Café', start: new Date('2026-05-14T12:00Z') })
	);
	expect(await calendar.calls('change')).toMatchObject([[{ kind: 'move' }]]);
	expect((await calendar.calls('hover'))[0]).toMatchObject([{ id: 'Café' }]);
	await calendar.set({ snapInterval: 60, maxDuration: 120 });
	const sweep = () =>
		calendar.drag(calendar.point('2026-05-15', '10:20'), calendar.point('2026-05-15', '13:50'));
	await sweep();
	await calendar.set({ readOnly: true });
	await sweep();
	expect(await calendar.calls('create')).toMatchObject([
		[{ start: new Date('2026-05-15T10:00Z'), end: new Date('2026-05-15T12:00Z') }]
	]);
	await calendar.event('Café').click();
	expect(await calendar.calls('click')).toHaveLength(1);
	await page.keyboard.down('Control');
	await page.mouse.wheel(0, -100);
	await expect.poll(() => calendar.prop('hourHeight')).toBeGreaterThan(56);
});

test('snippets get their arguments and stay live', async ({ calendar, page }) => {
	await calendar.mount(
		{ events, mark: 'A', blockedSlots: [{ day: 1, start: 9, end: 10, label: 'Shut' }] },
		{ component: 'EverySnippet' }
	);
	await calendar.set({ mark: 'B' });
	for (const text of [
		'Café week-planner false',
		'Wed 13 true',
		'Thu 14 false',
		'9=9 AM',
		'corner',
		'Shut',
		'action'
	])
		await expect(calendar.part('calendar')).toContainText(`B ${text}`);
	await calendar.set({ view: 'week-agenda' });
	await expect(calendar.event('Café')).toHaveText('B Café week-agenda false');
	await calendar.set({ events: [] });
	await expect(page.getByText('B empty')).toBeVisible();
	await calendar.set(() => ({
		toolbar: window.harness.createRawSnippet((engine) => ({
			render: () => `<h2>${engine().view.view}</h2>`
		}))
	}));
	await expect(page.getByRole('heading')).toHaveText('week-agenda');
	await expect(calendar.part('toolbar')).toHaveCount(0);
});

test('minDuration, rules, caller and workingHours apply once they are set', async ({
	calendar
}) => {
	await calendar.mount((_, log) => ({ events: [], oneventcreate: log('create') }));
	const sweep = () =>
		calendar.drag(calendar.point('2026-05-15', '10:02'), calendar.point('2026-05-15', '10:28'));
	await calendar.set({ minDuration: 90, workingHours: { start: 9, end: 17 } });
	expect(await placesOf(calendar.day('2026-05-15').locator('.dt-closed'))).toEqual([
		'2026-05-15 0-9',
		'2026-05-15 17-24'
	]);
	await sweep();
	await calendar.set(() => ({
		caller: 'Ann',
		rules: [
			{
				id: 'no',
				evaluate: (_, { caller }) => ({
					passed: false,
					severity: 'error',
					message: `Not for ${caller}`
				})
			}
		]
	}));
	await sweep();
	await expect(calendar.part('error')).toContainText('Not for Ann');
	expect(await calendar.calls('create')).toMatchObject([[{ end: new Date('2026-05-15T11:30Z') }]]);
});

test('a bound date that cannot be read keeps its message', async ({ calendar }) => {
	await calendar.mount({ events: [], currentDate: '2026-06-17' });
	await calendar.set({ currentDate: '03/04/2026' });
	await expect(calendar.part('error')).toContainText('ambiguous');
	expect(await calendar.prop('currentDate')).toBe('03/04/2026');
});

test('an edge marker shrinks to its count over an event', async ({ calendar, page }) => {
	const night = inMay('Night', 14, '21:00', '22:00');
	const first = inMay('Morning yoga', 14, '08:00', '09:00');
	const style = 'width: 1000px';
	await calendar.mount({ events: [...events, night, first], visibleHours: [8, 18], style });
	const marker = page.getByRole('button', { name: '1 earlier' });
	const textEnd = await page.getByText('Morning yoga').evaluate((title) => {
		const range = document.createRange();
		range.selectNodeContents(title);
		return range.getBoundingClientRect().right;
	});
	expect((await marker.boundingBox()).x).toBeGreaterThan(textEnd);
	await expect(page.getByRole('button', { name: '1 later' })).toHaveText('1 later');
});
