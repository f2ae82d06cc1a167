import { axeViolations } from '../support/axe.js';
import { may, mountPlanner } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const events = [
	may('Café', '13T10:00', '13T11:00', { category: 'Social', color: '#c026d3' }),
	may('Drill', '13T12:00', '13T13:00', { category: 'Coaching' }),
	may('Secret', '13T14:00', '13T15:00', { category: 'Staff' })
];

test('search and legend narrow the events, and travel in the route', async ({ calendar, page }) => {
	const field = page.getByRole('searchbox', { name: 'Search' });
	const entries = page.getByRole('group', { name: 'Categories' }).getByRole('button');
	const props = { events, showSearch: true, showLegend: true, search: '' };
	await mountPlanner(calendar, props);
	await calendar.set((_, log) => ({
		filter: ({ id }) => id !== 'Secret',
		onroutechange: log('route')
	}));
	await expect(entries).toHaveText(['Coaching', 'Social']);
	const edgeOf = (node) => getComputedStyle(node).getPropertyValue('--_edge');
	expect(await entries.last().locator('span').evaluate(edgeOf)).toBe('#c026d3');

	await field.pressSequentially('CAFE');
	await expect(calendar.part('event')).toHaveText([/Café/]);
	await expect(page.locator('.dt-announcer')).toHaveText('1 event');
	expect(await calendar.prop('search')).toBe('CAFE');
	await entries.last().click();
	await expect(calendar.part('event')).toHaveCount(0);
	const [route] = (await calendar.calls('route')).at(-1);
	expect(route).toMatchObject({ q: 'CAFE', hidden: ['Social'] });

	await calendar.unmount();
	await mountPlanner(calendar, { ...props, route });
	await expect(field).toHaveValue('CAFE');
	await field.press('Escape');
	await expect(calendar.part('event')).toHaveText([/Drill/, /Secret/]);
	for (const width of [360, 1280]) {
		await page.setViewportSize({ width, height: 900 });
		await calendar.settle();
		expect(await axeViolations(page, '[data-part=toolbar]')).toEqual([]);
		expect(
			await calendar.part('toolbar').evaluate((bar) => bar.scrollWidth - bar.clientWidth)
		).toBe(0);
	}

	await calendar.part('next').click();
	await expect(entries).toHaveText(['Social']);
	await expect(entries).toHaveAttribute('aria-pressed', 'false');
	await entries.press('Enter');
	await expect(entries).toHaveAttribute('aria-pressed', 'true');
	await expect(entries).toBeFocused();
});

test('the count of matches leaves out hidden days', async ({ calendar }) => {
	const pair = [15, 16].map((day) => ({ title: 'Yoga', start: `2026-05-${day}T10:00` }));
	await mountPlanner(calendar, { events: pair, showSearch: true, search: 'yoga' });
	await expect(calendar.part('search')).toHaveText('2');
	await calendar.set({ hideDays: [6, 7] });
	await expect(calendar.part('search')).toHaveText('1');
});

const year = [
	{ id: 'last', title: 'Dentist', start: '2025-06-02T09:00Z' },
	{ id: 'old', title: 'Dentist', start: '2025-04-01T09:00Z' },
	{ id: 'next', title: 'Dentist', start: '2026-05-20T22:00Z' },
	{
		id: 'daily',
		title: 'Brush',
		start: '2026-08-01T07:00Z',
		rrule: 'FREQ=DAILY',
		location: 'Dentist'
	},
	may('early', '18T01:00', '18T02:00')
];

test('the matches of a year to either side are listed, and lead to their events', async ({
	calendar,
	page
}) => {
	const field = page.getByRole('searchbox');
	const matches = page.getByRole('option');
	await calendar.mount({ events: year, showSearch: true, height: 400 });
	await field.fill('dent');
	await expect(matches).toHaveText([/May 20/, /Brush.*Aug 1.*repeats/s, /Jun 2, 2025/]);
	expect(await axeViolations(page, '[data-part=toolbar]')).toEqual([]);
	await field.press('Enter');
	await expect(calendar.event('next')).toBeFocused();
	await expect(calendar.event('next')).toBeInViewport();

	await field.click();
	await matches.filter({ hasText: 'Brush' }).click();
	await expect(calendar.day('2026-08-01').locator('[data-event-id]')).toBeFocused();
	await calendar.set({ validRange: { start: '2026-06-01' } });
	await field.fill('dentist');
	await expect(calendar.part('suggestions')).not.toContainText('Loading');
	await expect(matches).toHaveText([/Brush/]);
	await field.fill('nothing');
	await expect(calendar.part('suggestions')).toHaveText('No matches within a year');
});

test('a server that refuses long ranges is searched in pieces, by resource too', async ({
	calendar,
	page
}) => {
	await calendar.mount(() => ({
		showSearch: true,
		view: 'month',
		resources: [{ id: 'r', label: 'Court 2' }],
		adapter: {
			async fetchEvents({ start, end }) {
				if (end - start > 60 * 864e5) throw Object.assign(new Error('Too long'), { status: 400 });
				const match = { id: 'a', title: 'Final', start: new Date('2027-01-05'), resourceId: 'r' };
				return match.start >= start && match.start < end ? [match] : [];
			}
		}
	}));
	await page.getByRole('searchbox').fill('court');
	await page.getByRole('option', { name: /Final.*Court 2/ }).click();
	await expect(calendar.event('a')).toBeFocused();
});

test('filters from the route show without a field or legend, and can be cleared', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { events, route: { q: 'cafe', hidden: ['Staff'] } });
	await expect(calendar.part('event')).toHaveCount(1);
	await expect(page.getByRole('searchbox')).toHaveValue('cafe');
	await page.getByRole('button', { name: 'Clear' }).click();
	await expect(calendar.part('event')).toHaveCount(2);
	await calendar.part('filters').getByRole('button', { name: 'Staff' }).click();
	await expect(calendar.part('event')).toHaveCount(3);
	await expect(calendar.part('filters')).toHaveCount(0);
});
