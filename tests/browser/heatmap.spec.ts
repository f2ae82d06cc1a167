import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';
import { expectSoundEverywhere } from '../support/view-soundness.js';

const component = 'WeekHeatmap';
const events = [
	inMay('Talk', 13, '10:00', '11:30'),
	inMay('Call', 13, '11:15', '11:45'),
	inMay('Off', 13, '12:00', '13:00', { status: 'cancelled' }),
	{ id: 'Trip', title: 'Trip', start: '2026-05-13' }
];
const cells = (calendar, date = '2026-05-13') => calendar.day(date).locator('[data-level]');
const levels = (calendar, date?) =>
	cells(calendar, date).evaluateAll((all) => all.map((cell) => cell.dataset.level).join(''));
const mount = (calendar) =>
	calendar.mount((_, log, events) => ({ events, oneventclick: log('click') }), {
		component,
		data: events
	});

test('cells show busy time, and their events on hover and focus', async ({ calendar, page }) => {
	await mount(calendar);
	expect(await levels(calendar)).toBe('000000000043000000000000');
	const tooltip = page.getByRole('tooltip');
	await cells(calendar).nth(11).hover();
	await tooltip.hover();
	await expect(tooltip).toHaveText(/Busy 45 min.*Talk.*Call/s);
	await page.keyboard.press('Escape');
	await expect(tooltip).toHaveCount(0);
	await page.mouse.move(0, 0);

	await page.keyboard.press('Tab');
	await expect(tooltip).toHaveText(/Busy 1 hr.*Talk/s);
	await page.keyboard.press('ArrowRight');
	await expect(page.locator(':focus')).toHaveAccessibleName(
		/11:00 AM, Busy 45 minutes, Talk, Call/
	);
	await expect(tooltip).toContainText('Call');
	await page.keyboard.press('Enter');
	await page.keyboard.press('Tab');
	await page.keyboard.press('Enter');
	expect(await calendar.calls('click')).toMatchObject([[{ id: 'Talk' }]]);
	await page.keyboard.press('Escape');
	await expect(page.locator('[data-cursor]')).toBeFocused();

	await calendar.set({ visibleHours: [11, 14] });
	expect(await levels(calendar)).toBe('300');
	await page.getByRole('button', { name: '+2 more' }).click();
	await expect(page.getByRole('dialog')).toHaveText(/Trip.*Off/s);
});

test('an hour that the clocks skip is never busy', async ({ calendar }) => {
	const night = { title: 'Night', start: '2026-03-29T01:00', end: '2026-03-29T03:30' };
	await calendar.mount(
		{ events: [night], timezone: 'Europe/Berlin', initialDate: '2026-03-29' },
		{ component }
	);
	expect(await levels(calendar, '2026-03-29')).toMatch(/^04020+$/);
});

test.describe('on a phone', () => {
	test.use({ hasTouch: true, viewport: { width: 360, height: 800 } });

	test('it opens on the hour that it is now', async ({ calendar }) => {
		await calendar.mount({ events, timezone: 'Asia/Tokyo', height: 320 }, { component });
		await expect(calendar.part('now')).toBeInViewport({ ratio: 1 });
	});

	for (const dir of ['ltr', 'rtl']) {
		test(`${dir}: no hour shows beside the names of the days`, async ({ calendar, page }) => {
			await calendar.mount({ events, dir, height: 320 }, { component });
			const cornerAt = async (top) => {
				await page.locator('[data-scroller]').evaluate((one, top) => one.scrollTo(0, top), top);
				const { x, width } = await page.locator('.dt-heat-hours').boundingBox();
				const { y, height } = await page.locator('.dt-heat-names').boundingBox();
				return page.screenshot({ clip: { x, y: y + 12, width, height: height - 13 } });
			};
			expect((await cornerAt(130)).equals(await cornerAt(0))).toBe(true);
		});
	}

	test("a tap lists a cell's events", async ({ calendar }) => {
		await mount(calendar);
		await cells(calendar).nth(11).tap();
		await calendar.event('Call').tap();
		expect(await calendar.calls('click')).toMatchObject([[{ id: 'Call' }]]);
	});
});

test('it is sound at every size', ({ calendar }) =>
	expectSoundEverywhere(calendar, component, { events }));

test('blocked hours are hatched and disabled days dimmed, across or upright', async ({
	calendar
}) => {
	const closed = {
		blockedSlots: [{ day: 4, start: 12, end: 13, label: 'Lunch' }],
		disabledDates: ['2026-05-15']
	};
	for (const mobile of [false, true]) {
		await calendar.mount({ events, ...closed, mobile }, { component });
		const [hatch, cell] = [calendar.part('blocked'), cells(calendar, '2026-05-14').nth(12)];
		const box = await cell.boundingBox();
		for (const [side, value] of Object.entries(await hatch.boundingBox()))
			expect(value).toBeCloseTo(box[side], 0);
		await expect(calendar.day('2026-05-15')).toHaveCSS('opacity', '0.4');
	}
});
