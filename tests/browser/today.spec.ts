import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';

test.use({ viewport: { width: 360, height: 700 } });

const events = Array.from({ length: 20 }, (_, index) => index + 1).flatMap((day) =>
	[10, 11, 12, 13, 14, 15].map((hour) => inMay(`${day}-${hour}`, day, `${hour}:00`, `${hour}:45`))
);

for (const view of ['week-planner', 'week-agenda', 'table', 'year'])
	test(`Today brings today into sight in the ${view}, from this period or another`, async ({
		calendar,
		page
	}) => {
		await calendar.mount(
			({ allViews }, _, props) => ({ ...props, views: allViews, height: 400, equalDays: true }),
			{ data: { events, view, initialDate: '2025-01-01' } }
		);
		const today = view === 'year' ? calendar.day('2026-05-13') : calendar.event('13-10');
		for (let turn = 0; turn < 2; turn++) {
			await calendar.part('today').click();
			await expect(today).toBeInViewport();
			await page.locator('[data-scroller]').evaluate((one) => (one.scrollTop = one.scrollHeight));
			await expect(today).not.toBeInViewport();
		}
	});

for (const view of ['week-planner', 'week-agenda', 'table'])
	test(`a new currentDate comes into sight in the ${view}, and paging starts at the top`, async ({
		calendar
	}) => {
		await calendar.mount(
			({ allViews }, _, props) => ({ ...props, views: allViews, height: 400, equalDays: true }),
			{ data: { events, view, currentDate: '2026-05-04' } }
		);
		await expect(calendar.event('9-10')).not.toBeInViewport();
		await calendar.set({ currentDate: '2026-05-09' });
		await expect(calendar.event('9-10')).toBeInViewport();
		if (view === 'table') return;
		await calendar.part('next').click({ clickCount: 2 });
		await expect(calendar.event('18-10')).toBeInViewport();
	});
