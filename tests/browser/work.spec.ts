import { stageMonths } from '../../bench/months.js';
import { stageResources } from '../../bench/resource-days.js';
import { stageWeeks } from '../../bench/weeks.js';
import { may } from '../support/editing.js';
import { expect, test } from '../support/test.js';

test.use({ viewport: { width: 1400, height: 900 } });

const VIEWS = { week: 'week-planner', month: 'month', day: 'day-planner' };

async function show(calendar, { events, resources, view }) {
	await calendar.mount(
		(daytide, _, { events, ...props }) => ({
			...props,
			adapter: daytide.createMemoryAdapter(JSON.parse(events)),
			height: 880
		}),
		{ data: { events: JSON.stringify(events), resources, view: VIEWS[view] } }
	);
	await calendar.settle();
}

/** Counts what the page does during `act`: layouts, event elements built, and events rewritten. */
async function workOf({ calendar, page }, act) {
	const session = await page.context().newCDPSession(page);
	await session.send('Performance.enable');
	const layouts = async () =>
		(await session.send('Performance.getMetrics')).metrics.find(
			({ name }) => name === 'LayoutCount'
		).value;
	const seen = await page.evaluateHandle(() => {
		const EVENT = '[data-part="event"]:not([data-dragging])';
		const known = new Set(document.querySelectorAll(EVENT));
		const [built, rewritten] = [new Set(), new Set()];
		new MutationObserver((records) => {
			for (const { target, addedNodes } of records) {
				const event = (target.closest ? target : target.parentElement)?.closest(EVENT);
				if (known.has(event)) rewritten.add(event);
				for (const node of addedNodes)
					for (const one of [node, ...(node.querySelectorAll?.(EVENT) ?? [])])
						if (one.matches?.(EVENT) && !known.has(one)) built.add(one);
			}
		}).observe(document.body, {
			subtree: true,
			childList: true,
			attributes: true,
			characterData: true
		});
		return { built, rewritten };
	});
	const before = await layouts();
	await act();
	await calendar.settle();
	return {
		layouts: (await layouts()) - before,
		...(await seen.evaluate(({ built, rewritten }) => ({
			built: built.size,
			rewritten: rewritten.size,
			days: [
				...new Set([...rewritten].map((one) => one.closest('[data-date]')?.dataset.date))
			].filter(Boolean)
		})))
	};
}

const elementsIn = (calendar) => calendar.part('calendar').locator('*').count();
const next = (page) => page.evaluate(() => window.harness.instance.engine.view.next());

test('a crowded week has about one element an event, and is laid out a few times', async ({
	calendar,
	page
}) => {
	await calendar.open();
	const work = await workOf({ calendar, page }, () =>
		show(calendar, stageWeeks({ perWeek: 2000 }))
	);
	expect(work.built).toBe(2000);
	expect(work.layouts).toBeLessThanOrEqual(6);
	expect(await elementsIn(calendar)).toBeLessThan(2300);
});

test('paging reuses the elements in one layout, and a move rewrites only its days', async ({
	calendar,
	page
}) => {
	const stage = stageWeeks({ perWeek: 700 });
	await show(calendar, stage);
	expect(await workOf({ calendar, page }, () => next(page))).toMatchObject({
		built: 0,
		rewritten: 700,
		layouts: 1
	});
	const move = await workOf({ calendar, page }, () =>
		page.evaluate(
			({ id, ...to }) => window.harness.instance.engine.events.update(id, to),
			stage.move
		)
	);
	expect(move).toMatchObject({ built: 1, layouts: 1 });
	expect(['2026-05-18', '2026-05-21']).toEqual(expect.arrayContaining(move.days));
});

test('a drag rewrites no event but the one in hand', async ({ calendar, page }) => {
	await show(calendar, stageWeeks({ perWeek: 200 }));
	const work = await workOf({ calendar, page }, () =>
		calendar.drag(calendar.event('0:0'), calendar.point('2026-05-15', '14:00'), { release: false })
	);
	await expect(page.locator('[data-dragging]')).toHaveCount(1);
	expect(work).toMatchObject({ built: 0, rewritten: 1 });
});

test('a month builds only the events that show, in one go', async ({ calendar, page }) => {
	await calendar.open();
	const work = await workOf({ calendar, page }, () => show(calendar, stageMonths(2000)));
	expect(work.built).toBe(await calendar.part('event').count());
	expect(work.built).toBeLessThan(200);
});

test('of 200 resources only those near the screen are built', async ({ calendar }) => {
	await show(calendar, stageResources({ view: 'day', count: 200, each: 10 }));
	expect(await calendar.part('event').count()).toBeGreaterThan(50);
	expect(await calendar.part('event').count()).toBeLessThan(200);
});

test('a title sticks in every box that can scroll under the head, and not in those that cannot', async ({
	calendar,
	page
}) => {
	const events = [10, 13, 17, 21].map((hour) =>
		may(`${hour}`, `13T${hour}:00`, `13T${hour + 2}:30`)
	);
	const scroller = page.locator('[data-scroller]');
	const expectTitleInSight = async (id) => {
		await scroller.evaluate((node, top) => (node.scrollTop = top), id * 56 + 50);
		const [head, box, title] = await Promise.all(
			[
				page.locator('.dt-planner-head'),
				calendar.event(id),
				calendar.event(id).locator('.dt-event-title')
			].map((one) => one.boundingBox())
		);
		expect(box.y).toBeLessThan(head.y + head.height - 20);
		expect(title.y).toBeGreaterThanOrEqual(head.y + head.height);
	};
	await calendar.mount({ events, height: 600 });
	await expect(page.locator('.dt-event-sticky')).toHaveCount(2);
	await expectTitleInSight('10');
	await expectTitleInSight('13');
	await calendar.set({ height: 300 });
	await expectTitleInSight('17');
});

for (const dir of ['ltr', 'rtl']) {
	test(`a timeline's label sticks only in the bars that can scroll off, ${dir}`, async ({
		calendar,
		page
	}) => {
		const events = [12, 16].map((hour) => may(`${hour}`, `13T${hour}:00`, `13T${hour + 7}:00`));
		const resources = [{ id: 'hall', label: 'Hall' }];
		const label = (id) => calendar.event(id).locator('.dt-bar-label');
		await calendar.mount({ events, resources, dir }, { component: 'DayTimeline' });
		await expect(label('16')).toHaveCSS('position', 'static');
		for (const [width, id] of [
			[1400, '12'],
			[800, '16']
		]) {
			await page.setViewportSize({ width, height: 900 });
			await calendar.settle();
			const left = dir === 'rtl' ? -9999 : 9999;
			await page.locator('[data-scroller]').evaluate((node, left) => node.scrollTo({ left }), left);
			const [bar, text] = [await calendar.event(id).boundingBox(), await label(id).boundingBox()];
			const inset = dir === 'rtl' ? bar.x + bar.width - text.x - text.width : text.x - bar.x;
			expect(inset).toBeGreaterThan(50);
		}
	});
}
