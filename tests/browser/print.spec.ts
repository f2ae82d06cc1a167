import { may } from '../support/editing.js';
import { crowdedDay, expectPrintsWhole, VIEW_IDS } from '../support/paper.js';
import { expect, test } from '../support/test.js';

const events = [
	may('first', '11T00:00', '11T01:00'),
	may('yoga', '13T10:00', '13T11:30'),
	may('trip', '12', '15'),
	may('last', '17T23:00', '18T00:00')
];
const resources = Array.from({ length: 20 }, (_, id) => ({ id, label: `Room ${id}` }));
const busy = resources.map(({ id }) => may(`e${id}`, '13T10:00', '13T11:00', { resourceId: id }));

for (const landscape of [false, true]) {
	test(`a week prints whole on one ${landscape ? 'wide' : 'tall'} page`, async ({
		calendar,
		page
	}) => {
		await calendar.mount({ events });
		const pdf = await page.pdf({ format: 'A4', landscape, margin: { top: '1cm', bottom: '1cm' } });
		expect(pdf.toString('latin1').match(/\/Type\s*\/Page\b/g)).toHaveLength(1);

		await page.emulateMedia({ media: 'print' });
		await calendar.settle();
		const root = (await calendar.part('calendar').boundingBox())!;
		for (const id of ['first', 'last']) {
			const box = (await calendar.event(id).boundingBox())!;
			expect(box.y).toBeGreaterThan(root.y);
			expect(box.y + box.height).toBeLessThanOrEqual(root.y + root.height);
			expect(box.height).toBeGreaterThan(14);
		}
	});
}

for (const component of ['DayGrid', 'WeekTimeline', 'EventTable']) {
	test(`${component} prints from its start, and keeps its place`, async ({ calendar, page }) => {
		await calendar.mount({ events: busy, resources, height: 400 }, { component });
		const scroller = page.locator('[data-scroller]');
		const place = () => scroller.evaluate((node) => [node.scrollLeft, node.scrollTop]);
		await scroller.evaluate((node) => {
			node.scrollBy(500, 200);
			addEventListener('beforeprint', () => (window.printed = [node.scrollLeft, node.scrollTop]));
		});
		await calendar.settle();
		const before = await place();
		expect(before[1]).toBeGreaterThan(0);
		await page.pdf();
		await calendar.settle();
		expect(await page.evaluate('printed')).toEqual([0, 0]);
		expect(await place()).toEqual(before);
	});
}

test("a printed timeline's hours do not run into each other", async ({ calendar, page }) => {
	await page.setViewportSize({ width: 720, height: 900 });
	await calendar.mount({ events, mobile: false }, { component: 'WeekTimeline' });
	await page.emulateMedia({ media: 'print' });
	await calendar.settle();
	const gaps = await page.locator('.dt-head-hour').evaluateAll((hours) => {
		const boxes = hours.map((hour) => hour.getBoundingClientRect());
		return boxes.slice(1).map(({ left }, index) => left - boxes[index].right);
	});
	expect(gaps.length).toBeGreaterThan(6);
	expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0);
});

test('every view prints every event, under a heading on a dark page', async ({
	calendar,
	page
}) => {
	test.slow();
	const bodyStyle = 'background: #111; color: #eee';
	await calendar.mount((daytide, _, events) => ({ events, views: daytide.allViews }), {
		data: crowdedDay,
		bodyStyle
	});
	await page.evaluate(() => document.body.insertAdjacentHTML('afterbegin', '<h1>Timetable</h1>'));
	for (const view of VIEW_IDS) {
		await calendar.set({ view });
		await expect(page.locator('[data-scroller]')).toBeVisible();
		await expectPrintsWhole(page, view, 'A4', false);
		await expectPrintsWhole(page, view, 'Letter', true);
	}
	await expect(calendar.part('calendar')).toHaveAttribute('data-scheme', 'dark');
});

test("an agenda's past days unfold in print", async ({ calendar, page }) => {
	await calendar.mount(
		(_, __, events) => ({ events, view: 'week-agenda', now: () => new Date('2026-05-15') }),
		{ data: crowdedDay }
	);
	await expect(page.getByRole('button', { name: '13 completed' })).toBeVisible();
	await expectPrintsWhole(page, 'agenda', 'A4', false);
});
