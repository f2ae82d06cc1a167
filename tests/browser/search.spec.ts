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
