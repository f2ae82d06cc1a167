import { datesOf, placesOf } from '../support/planner-reading.js';
import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';

const scrollTop = (page) => page.locator('.dt-planner').evaluate((node) => node.scrollTop);

test.describe('in a browser in Los Angeles', () => {
	test.use({ timezoneId: 'America/Los_Angeles' });

	test('a week with a clock change keeps its days, lines and labels', async ({
		calendar,
		page
	}) => {
		for (const [timezone, first, third, hour] of [
			['America/Santiago', '2026-09-06', '2026-09-08', 10],
			['America/New_York', '2026-03-08', '2026-03-10', 14],
			['Europe/Warsaw', '2026-10-25', '2026-10-27', 10]
		] as const) {
			const events = [first, third].map((day) => ({ title: day, start: `${day}T${hour}:00` }));
			await calendar.mount({ events, timezone, initialDate: first, mondayStart: false });
			expect(new Set(await datesOf(calendar)).size).toBe(7);
			expect(await placesOf(calendar.part('event'))).toEqual(
				[first, third].map((day) => `${day} ${hour}-${hour + 1}`)
			);
			expect(new Set(await page.locator('.dt-hour-label').allTextContents()).size).toBe(24);
		}
	});

	test('a weekly class stays on Monday after a clock change', async ({ calendar }) => {
		const events = [{ title: 'Class', start: '2026-10-05T09:00', rrule: 'FREQ=WEEKLY' }];
		await calendar.mount({ events, timezone: 'Europe/Warsaw', initialDate: '2026-10-26' });
		await expect.poll(() => placesOf(calendar.part('event'))).toEqual(['2026-10-26 9-10']);
	});

	test('text with an offset is an instant, and without one wall time', async ({ calendar }) => {
		const events = ['Z', '.000Z', '+00:00', '+0000', ''].map((end, id) => ({
			id,
			title: 'Noon',
			start: `2026-07-07T12:00:00${end}`
		}));
		await calendar.mount({ events, timezone: 'Europe/Warsaw', initialDate: '2026-07-07' });
		expect(await placesOf(calendar.event('4'))).toEqual(['2026-07-07 12-13']);
		expect((await placesOf(calendar.part('event'))).slice(1)).toEqual(
			Array(4).fill('2026-07-07 14-15')
		);
	});

	test('all-day dates at UTC midnight cover those dates', async ({ calendar }) => {
		const [start, end] = [new Date('2026-03-15'), new Date('2026-03-18')];
		await calendar.mount({
			events: [{ id: 'a', title: 'Trip', start, end, allDay: true }],
			initialDate: '2026-03-14',
			days: 5
		});
		const bar = await calendar.event('a').boundingBox();
		const [first, after] = await Promise.all(
			['15', '18'].map((day) => calendar.day(`2026-03-${day}`).boundingBox())
		);
		expect(Math.abs(bar.x - first.x)).toBeLessThan(4);
		expect(Math.abs(bar.x + bar.width - after.x)).toBeLessThan(4);
	});
});

test('an event is cut at midnight only if it goes past it', async ({ calendar }) => {
	await calendar.mount({
		events: [
			{ id: 'to', title: 'To', start: '2026-05-12T22:00', end: '2026-05-13T00:00' },
			{ id: 'past', title: 'Past', start: '2026-05-14T21:00', end: '2026-05-15T03:00' }
		]
	});
	expect(await placesOf(calendar.event('to'))).toEqual(['2026-05-12 22-24']);
	expect(await placesOf(calendar.event('past'))).toEqual(['2026-05-14 21-24', '2026-05-15 0-3']);
});

test('week 53 is followed by week 1', async ({ calendar }) => {
	await calendar.mount({ events: [], initialDate: '2026-12-28', showWeekNumbers: true });
	await expect(calendar.part('calendar')).toContainText('W53');
	await calendar.part('next').click();
	await expect(calendar.page.getByText('W1', { exact: true })).toBeVisible();
});

test('overlapping and very short events can all be clicked', async ({ calendar }) => {
	const chain = ['08:00 13:00', '09:00 15:00', '11:00 17:00', '14:00 20:00', '16:00 21:00'].map(
		(times, index) => inMay(`c${index}`, 13, ...times.split(' '))
	);
	const events = [...chain, inMay('s1', 14, '11:00', '11:05'), inMay('s2', 14, '11:05', '11:10')];
	await calendar.mount((_, log, events) => ({ events, oneventclick: log('click') }), {
		data: events
	});
	for (const { id } of events) await calendar.event(id).click();
	expect((await calendar.calls('click')).map(([{ id }]) => id)).toEqual(events.map(({ id }) => id));
	const boxes = await Promise.all(events.map(({ id }) => calendar.event(id).boundingBox()));
	expect(new Set(boxes.slice(0, 5).map(({ x }) => x)).size).toBe(3);
	expect(boxes[5].x + boxes[5].width).toBeLessThanOrEqual(boxes[6].x);
});

test('a calendar mounted in a hidden tab looks as if it had been visible', async ({
	calendar,
	page
}) => {
	const props = { events: [inMay('a', 13, '10:00', '12:00'), inMay('b', 13, '11:00', '13:00')] };
	const look = async () => [
		await scrollTop(page),
		await calendar.event('b').boundingBox(),
		await calendar.event('b').innerText()
	];
	const display = async (value) => {
		await page.locator('#wrapper').evaluate((node, value) => (node.style.display = value), value);
		await calendar.settle();
	};
	await calendar.mount(props);
	const visible = await look();
	await calendar.mount(props, { wrapperStyle: 'display:none' });
	await display('');
	await expect.poll(look).toEqual(visible);
	await display('none');
	await display('');
	await expect.poll(look).toEqual(visible);
});

test('the all-day strip folds what does not fit, and keeps the focus', async ({
	calendar,
	page
}) => {
	await calendar.mount({ events: [...'abcdefg'].map((title) => ({ title, start: '2026-05-13' })) });
	await expect(calendar.part('event')).toHaveCount(3);
	await page.getByRole('button', { name: '+4 more' }).press('Enter');
	await expect(calendar.part('event')).toHaveCount(7);
	await expect(page.getByRole('button', { name: 'Show less' })).toBeFocused();
	await page.keyboard.press('Enter');
	await expect(calendar.part('more')).toBeFocused();
});

test('the now line follows the clock into the next day', async ({ calendar, page }) => {
	await page.clock.install({ time: '2026-05-13T23:00:00Z' });
	await calendar.mount({ events: [], now: undefined });
	expect(await placesOf(calendar.part('now'))).toEqual(['2026-05-13 23-23']);
	await page.clock.fastForward('01:30:00');
	await expect.poll(() => placesOf(calendar.part('now'))).toEqual(['2026-05-14 0.5-0.5']);
	await expect(calendar.day('2026-05-14')).toHaveAttribute('data-today');
});

test('the first scroll shows now and cuts no hour label', async ({ calendar, page }) => {
	for (const time of ['00:05', '03:00', '10:00', '10:50', '10:57', '11:05', '23:55']) {
		await calendar.mount(
			(_, __, time) => ({ events: [], now: () => new Date(`2026-05-13T${time}Z`) }),
			{ data: time }
		);
		await expect(calendar.part('now')).toBeInViewport();
		const cut = await page.evaluate(() => {
			const edge = document.querySelector('.dt-planner-head').getBoundingClientRect().bottom;
			return [...document.querySelectorAll('.dt-hour-label')]
				.map((label) => label.getBoundingClientRect())
				.filter(({ top, bottom }) => top < edge && bottom > edge);
		});
		expect(cut, time).toEqual([]);
	}
});

test('another week opens on its first event, also when that comes late', async ({
	calendar,
	restServer
}) => {
	restServer.seed([inMay('late', 20, '20:00', '21:00')]);
	restServer.delay(100);
	await calendar.mount(({ createRestAdapter }) => ({
		adapter: createRestAdapter({ baseUrl: '/api' }),
		initialDate: '2026-05-20'
	}));
	await expect(calendar.event('late')).toBeInViewport({ ratio: 0.99 });
});

test('the text of a tall event stays below the header, however high that is', async ({
	calendar,
	page
}) => {
	const tall = inMay('Workshop', 13, '05:00', '14:00');
	const gap = async () => {
		const head = await page.locator('.dt-planner-head').boundingBox();
		return Math.round((await page.getByText('Workshop').boundingBox()).y - head.y - head.height);
	};
	await calendar.mount({ events: [tall] });
	await expect.poll(gap).toBe(3);
	await calendar.set({
		events: [tall, ...[...'abc'].map((title) => ({ title, start: '2026-05-13' }))]
	});
	await expect.poll(gap).toBe(3);
});

test('events show subtitles and tags, and are coloured by category', async ({ calendar }) => {
	const events = [
		inMay('a', 14, '10:00', '12:00', { category: 'work', subtitle: '<b>Ann</b>', tags: ['new'] }),
		inMay('b', 15, '10:00', '11:00', { category: 'work' }),
		inMay('c', 16, '10:00', '11:00', { category: 'home' }),
		inMay('d', 17, '10:00', '11:00', { category: 'home', color: 'rgb(200, 0, 0)' })
	];
	const edge = (id) =>
		calendar.event(id).evaluate((node) => getComputedStyle(node).borderLeftColor);
	await calendar.mount({ events });
	await expect(calendar.event('a').getByText('<b>Ann</b>')).toBeVisible();
	await expect(calendar.event('a').getByText('new')).toBeVisible();
	const [a, b, c, d] = await Promise.all([...'abcd'].map(edge));
	expect(a).toBe(b);
	expect(new Set([a, c, d]).size).toBe(3);
	await calendar.set({ events: events.slice(2) });
	expect(await edge('c')).toBe(c);
});

test('hour labels thin out when the hours are too low for them', async ({ calendar, page }) => {
	await calendar.mount({ events: [], hourHeight: 10, initialDate: '2026-05-20' });
	const boxes = await page
		.locator('.dt-hour-label')
		.evaluateAll((labels) =>
			labels
				.filter((label) => label.checkVisibility({ opacityProperty: true }))
				.map((label) => label.getBoundingClientRect().toJSON())
		);
	expect(boxes).toHaveLength(8);
	expect(boxes.slice(1).filter(({ top }, index) => top < boxes[index].bottom)).toEqual([]);
});
