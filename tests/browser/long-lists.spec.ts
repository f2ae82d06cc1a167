import { axeViolations } from '../support/axe.js';
import { expect, test } from '../support/test.js';

/** Mounts events e0, e1 and so on, evenly spread over some days from 11 May, in rows of three heights. */
const mountLong = (calendar, { count = 3000, days = 7, component = 'Calendar', ...props } = {}) =>
	calendar.mount(
		(daytide, _, { count, days, props }) => ({
			adapter: daytide.createMemoryAdapter(
				Array.from({ length: count }, (_, n) => {
					const start = Date.UTC(2026, 4, 11) + Math.floor((n * days * 86_400_000) / count);
					const subtitle = ['', 'Ann', 'A long note that wraps. '.repeat(12)][n % 3];
					return { id: `e${n}`, title: `Event ${n}`, start, end: start + 1000, subtitle };
				})
			),
			views: [
				...daytide.allViews,
				{
					id: 'long',
					label: 'Long',
					granularity: 'week',
					component: daytide.Agenda,
					range: () => ({ start: '2026-05-01', end: '2029-01-01' })
				}
			],
			equalDays: true,
			...props
		}),
		{ component, data: { count, days, props } }
	);

/** The numbers of the events that are in the window and the scroller, and the height of the spacers there. */
const inSight = (page) =>
	page.locator('[data-scroller]').evaluate((scroller) => {
		const box = scroller.getBoundingClientRect();
		const shown = (element) => {
			const { top, bottom } = element.getBoundingClientRect();
			return Math.max(Math.min(bottom, box.bottom, innerHeight) - Math.max(top, box.top, 0), 0);
		};
		const all = (selector) => [...scroller.querySelectorAll(selector)];
		return {
			numbers: all('[data-event-id]')
				.filter(shown)
				.map((row) => +row.dataset.eventId.slice(1)),
			blank: all('.dt-spacer').reduce((sum, spacer) => sum + shown(spacer), 0)
		};
	});

async function expectFilled(calendar) {
	await calendar.settle();
	const { numbers, blank } = await inSight(calendar.page);
	expect(blank).toBe(0);
	expect(numbers.length).toBeGreaterThan(2);
	expect(numbers).toEqual(numbers.map((_, index) => numbers[0] + index));
	expect(await calendar.part('event').count()).toBeLessThan(100);
	return numbers;
}

for (const [name, props] of Object.entries({
	'a week agenda': { view: 'week-agenda' },
	"today's agenda": { view: 'day-agenda', days: 1, now: '2026-05-11T10:30Z' },
	'an agenda of years': { view: 'long', days: 900 },
	'an agenda as tall as its rows': { view: 'week-agenda', height: 'auto' },
	"a phone's week": { view: 'week-planner', mobile: true },
	'a table': { view: 'table' }
})) {
	test(`${name} builds what is in sight, and the keys reach every row`, async ({
		calendar,
		page
	}) => {
		const { now, ...rest } = props;
		await mountLong(calendar, rest);
		if (now) {
			await calendar.set((_, __, now) => ({ now: () => new Date(now), currentDate: now }), now);
		}
		await calendar.event('e0').focus();
		await expectFilled(calendar);
		await page.keyboard.press('End');
		await expect(calendar.event('e2999')).toBeFocused();
		await expectFilled(calendar);
		await expect(calendar.event('e2999')).toBeInViewport({ ratio: 0.9 });
		for (let step = 0; step < 30; step++) await page.keyboard.press('ArrowUp');
		await expect(calendar.event('e2969')).toBeFocused();
		await expect(calendar.event('e2969')).toBeInViewport();

		const scroller = page.locator(props.height ? 'html' : '[data-scroller]');
		await scroller.evaluate((node) => (node.scrollTop = node.scrollHeight / 3));
		const numbers = await expectFilled(calendar);
		const row = calendar.event(`e${numbers[1]}`);
		const { y } = await row.boundingBox();
		await scroller.evaluate((node) => (node.scrollTop -= 250));
		await expectFilled(calendar);
		expect(Math.abs((await row.boundingBox()).y - y - 250)).toBeLessThan(2);

		await page.keyboard.press('ArrowDown');
		await expect(calendar.event('e2970')).toBeFocused();
		expect(await expectFilled(calendar)).toContain(2970);
		await page.keyboard.press('Delete');
		await expect(calendar.event('e2971')).toBeFocused();
		await page.keyboard.press('Home');
		expect((await expectFilled(calendar))[0]).toBe(0);
	});
}

for (const [view, days, today] of [
	['week-agenda', 7, 858],
	['table', 7, 858],
	['long', 100, 60]
]) {
	test(`in ${view}, a link and Today lead to rows that were not built`, async ({ calendar }) => {
		await mountLong(calendar, { view, days, editor: false, route: { event: 'e2222' } });
		await expect(calendar.event('e2222')).toBeInViewport();
		expect(await expectFilled(calendar)).toContain(2222);
		await calendar.part('today').click();
		expect((await expectFilled(calendar)).slice(0, 2)).toContain(today);
	});
}

test('a screen reader is told how long a list is, and a print has every row', async ({
	calendar,
	page
}) => {
	for (const [view, attribute, value] of [
		['week-agenda', 'aria-setsize', '300'],
		['table', 'aria-rowcount', '301']
	]) {
		await mountLong(calendar, { view, count: 300, days: 1 });
		await expect(page.locator(`[${attribute}]`).first()).toHaveAttribute(attribute, value);
		await expectFilled(calendar);
		expect(await axeViolations(page, '#wrapper')).toEqual([]);
		await page.emulateMedia({ media: 'print' });
		await expect(calendar.part('event')).toHaveCount(300);
		await page.emulateMedia({ media: 'screen' });
		await expect.poll(() => calendar.part('event').count()).toBeLessThan(100);
	}
});
