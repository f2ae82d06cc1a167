import { axeViolations } from '../support/axe.js';
import { may } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const SIZES = { desktop: { width: 1400, height: 900 }, phone: { width: 360, height: 740 } };
const PAGES = { light: 'background:#fff;color:#222', dark: 'background:#111;color:#eee' };

/** One event of each kind that a view draws differently, around the harness's today. */
const events = [
	may('Past', '11T09:00', '11T10:30', { location: 'Room 1', category: 'Work' }),
	may('Short', '13T08:00', '13T08:15'),
	may('Under way', '13T10:00', '13T11:30', { category: 'Work', tags: ['Open'] }),
	may('Overlapping, with a long title that has to be cut', '13T11:00', '13T13:00'),
	may('Cancelled', '13T14:00', '13T15:00', { status: 'cancelled' }),
	may('Tentative', '13T15:00', '13T16:00', { status: 'tentative', color: 'gold' }),
	may('Overnight', '14T22:00', '15T02:00'),
	may('Trip', '12', '19'),
	may('Weekly', '05T12:00', '05T13:00', { rrule: 'FREQ=WEEKLY' }),
	...[...'ABCDEF'].map((name) => may(`All day ${name}`, '15', '16'))
];

for (const [size, viewport] of Object.entries(SIZES)) {
	for (const [scheme, bodyStyle] of Object.entries(PAGES)) {
		test(`every view passes WCAG 2.1 AA and fits a ${scheme} ${size}`, async ({
			calendar,
			page
		}) => {
			test.slow();
			await page.setViewportSize(viewport);
			await calendar.mount((daytide, _, events) => ({ events, views: daytide.allViews }), {
				data: events,
				bodyStyle
			});
			const ids = await page.evaluate(() => window.harness.daytide.allViews.map(({ id }) => id));
			expect(ids.length).toBeGreaterThanOrEqual(10);
			for (const view of ids) {
				await page.evaluate((view) => window.harness.instance.engine.view.setView(view), view);
				await calendar.settle();
				expect.soft(await axeViolations(page, '[data-part=calendar]'), view).toEqual([]);
				expect
					.soft(await page.evaluate(() => document.documentElement.scrollWidth), view)
					.toBeLessThanOrEqual(viewport.width);
			}
		});
	}
}
