import { may } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const rooms = (length) => Array.from({ length }, (_, id) => ({ id, label: `Room ${id}` }));
const events = [may('a', '13T10:00', '13T11:00', { resourceId: 0 })];

/** Scrolls as a user does, to a share of the whole width. */
async function scrollTo(page, calendar, share) {
	await page.locator('[data-scroller]').evaluate((node, share) => {
		node.scrollLeft = node.scrollWidth * share;
	}, share);
	await calendar.settle();
}

for (const view of ['week-planner', 'week-timeline']) {
	const mount = (calendar, props?) =>
		calendar.mount((daytide, _, data) => ({ views: daytide.allViews, ...data }), {
			data: { view, events, resources: rooms(5), ...props }
		});
	const day = (calendar, date) => calendar.day(`2026-05-${date}`).first();

	test(`${view}: Today brings today back into sight`, async ({ calendar, page }) => {
		await mount(calendar);
		await scrollTo(page, calendar, 1);
		await expect(day(calendar, 13)).not.toBeInViewport();
		await calendar.part('today').click();
		await expect(day(calendar, 13)).toBeInViewport();
	});

	test(`${view}: mounted hidden, it opens on the day in focus`, async ({ calendar }) => {
		await mount(calendar, { style: 'display: none', initialDate: '2026-05-16' });
		await calendar.set({ style: '' });
		await expect(day(calendar, 16)).toBeInViewport();
	});

	test(`${view}: the day in sight stays when props change`, async ({ calendar, page }) => {
		await mount(calendar);
		await scrollTo(page, calendar, 3.95 / 7);
		for (const props of [
			{ hourHeight: 160, resources: rooms(9) },
			{ dir: 'rtl' },
			{ visibleHours: [8, 18], resources: rooms(4) }
		]) {
			await calendar.set(props);
			await calendar.settle();
			await expect(day(calendar, 15)).toBeInViewport();
		}
	});
}

test("tabbing to a group's button leaves the hours where they are", async ({ calendar, page }) => {
	const resources = [{ id: 'a', label: 'Hall', group: 'Rooms' }];
	await calendar.mount(
		({ allViews }, _, resources) => ({
			events: [],
			resources,
			views: allViews,
			view: 'week-timeline'
		}),
		{ data: resources }
	);
	const left = () => page.locator('[data-scroller]').evaluate((one) => one.scrollLeft);
	const before = await left();
	expect(before).toBeGreaterThan(0);
	await page.getByRole('button', { name: /Rooms/ }).focus();
	await calendar.settle();
	expect(await left()).toBe(before);
});
