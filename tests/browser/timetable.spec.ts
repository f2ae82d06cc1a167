import { axeViolations } from '../support/axe.js';
import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';

const events = [
	inMay('Flow', 13, '18:00', '18:45', {
		tags: ['4 places left'],
		url: '#flow',
		urlLabel: 'Book',
		location: 'Loft'
	}),
	inMay('Yin', 14, '18:00', '18:45', {
		tags: ['FULL'],
		url: 'https://example.com/yin',
		location: 'Garden room'
	}),
	inMay('Barre', 15, '18:00', '19:00', { status: 'cancelled', url: 'javascript:alert(1)' }),
	inMay('Weekly', 16, '19:00', '20:00', { rrule: 'FREQ=WEEKLY' })
];
const background = (locator) => locator.evaluate((node) => getComputedStyle(node).backgroundColor);

test('a read-only week opens on its classes, with their tags and no marks for editors', async ({
	calendar,
	page
}) => {
	await calendar.mount({ events, readOnly: true });
	await expect(calendar.event('Flow')).toBeInViewport({ ratio: 1 });
	await expect(page.getByText('4 places left')).toBeInViewport({ ratio: 0.9 });
	expect(await background(page.getByText('4 places left'))).toBe('rgba(0, 0, 0, 0)');
	expect(await background(page.getByText('FULL'))).toMatch(/^rgb\(/);
	const [red, , blue] = (await background(calendar.event('Barre'))).match(/\d+/g);
	expect(Math.abs(red - blue)).toBeLessThan(6);
	await expect(page.locator('.dt-strip, [data-repeats]')).toHaveCount(0);
	expect(await axeViolations(page, '#wrapper')).toEqual([]);

	await calendar.set({ events: [...events, { title: 'Retreat', start: '2026-05-17' }] });
	await expect(page.locator('.dt-strip')).toContainText('Retreat');
	await calendar.set({ readOnly: false });
	await expect(page.locator('[data-repeats]')).toHaveCount(1);
});

for (const component of ['Agenda', 'EventTable']) {
	test(`a row of ${component} links to a safe url, by pointer and keyboard`, async ({
		calendar,
		page
	}) => {
		await calendar.mount(
			(_, log, { events, mode }) => ({ events, ...mode, oneventclick: log('click') }),
			{ component, data: { events, mode: component === 'Agenda' ? { mode: 'week' } : {} } }
		);
		await expect(page.getByRole('link')).toHaveText(['Book', 'Open link']);
		await expect(page.getByRole('link', { name: 'Open link, Yin' })).toHaveAttribute(
			'rel',
			/noopener/
		);
		await calendar.event('Flow').press('ArrowDown');
		await expect(page.getByRole('link', { name: 'Book, Flow' })).toBeFocused();
		await page.keyboard.press('Enter');
		await expect(page).toHaveURL(/#flow$/);
		await page.evaluate(() => (location.hash = 'away'));
		await page.getByRole('link', { name: 'Book, Flow' }).click();
		await expect(page).toHaveURL(/#flow$/);
		expect(await calendar.calls('click')).toEqual([]);
		expect(await axeViolations(page, '#wrapper')).toEqual([]);
	});
}

test('a wide agenda gives each event one line, with its details in a column', async ({
	calendar,
	page
}) => {
	await calendar.mount({ events, view: 'week-agenda' });
	const [loft, garden] = await Promise.all(
		['Loft', 'Garden room'].map((text) => page.getByText(text).boundingBox())
	);
	expect(loft.x).toBe(garden.x);
	expect((await calendar.event('Flow').boundingBox()).height).toBeLessThan(40);
});

test('a narrow event shows a whole time or none', async ({ calendar, page }) => {
	const crowd = ['a', 'b', 'c'].map((id) => inMay(id, 13, '10:30', '11:45'));
	await calendar.mount({ events: [...crowd, inMay('Alone', 14, '10:30', '11:45')] });
	await expect(calendar.event('Alone')).toContainText('10:30');
	for (const width of [800, 1000, 1280, 1700]) {
		await page.setViewportSize({ width, height: 900 });
		await calendar.settle();
		const cut = await page.locator('.dt-event-note').evaluateAll((notes) =>
			notes
				.filter((note) => {
					const range = new Range();
					range.selectNodeContents(note);
					return range.getBoundingClientRect().right > note.getBoundingClientRect().right + 1;
				})
				.map((note) => note.textContent)
		);
		expect(cut, `at ${width}`).toEqual([]);
	}
});

test('the toolbar says Month once', async ({ calendar, page }) => {
	await calendar.mount((daytide) => ({ events: [], views: daytide.allViews, view: 'month' }));
	await expect(page.getByRole('button', { pressed: true })).toHaveText(['Grid', 'Month']);
});

test('a long title stays inside the toast on a phone', async ({ calendar, page }) => {
	await page.setViewportSize({ width: 390, height: 800 });
	await calendar.mount({ events: [{ ...events[0], title: 'A very long title '.repeat(20) }] });
	await calendar.event('Flow').press('Delete');
	const [toast, text] = await Promise.all(
		['.dt-toast', '.dt-toast-text'].map((name) => page.locator(name).boundingBox())
	);
	expect(text.y).toBeGreaterThanOrEqual(toast.y);
	expect(text.y + text.height).toBeLessThanOrEqual(toast.y + toast.height);
	expect(toast.x + toast.width).toBeLessThanOrEqual(390);
});

test('a second zone marks the days on which its axis is off', async ({ calendar, page }) => {
	const zones = { timezone: 'Europe/London', secondTimezone: 'America/New_York' };
	await calendar.mount({ events: [], ...zones, mondayStart: true, currentDate: '2026-03-04' });
	const marks = page.locator('.dt-zone-shift');
	await expect(marks).toHaveText([...Array(6).fill(''), /EDT\s+\+1 hr/]);
	await calendar.part('next').click();
	await expect(marks).toHaveText(Array(7).fill(''));
});
