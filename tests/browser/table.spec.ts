import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';
import { expectSoundEverywhere } from '../support/view-soundness.js';

const component = 'EventTable';
const events = [
	inMay('Zebra', 4, '09:00', '11:00', { location: 'Room 10' }),
	inMay('Äpfel', 13, '09:00', '09:30', { category: 'Food' }),
	inMay('beta', 20, '09:00', '10:00', { location: 'Room 9', status: 'cancelled' }),
	{ id: 'April', title: 'April', start: '2026-04-30' }
];
const order = (calendar) =>
	calendar.part('event').evaluateAll((rows) => rows.map((row) => row.dataset.eventId).join(' '));

test("the month's rows sort by each column, and open", async ({ calendar, page }) => {
	await calendar.mount((_, log, events) => ({ events, oneventclick: log('click') }), {
		component,
		data: events
	});
	expect(await order(calendar)).toBe('Zebra Äpfel beta');
	for (const [name, sort, wanted] of [
		['When', 'descending', 'beta Äpfel Zebra'],
		['Duration', 'ascending', 'Äpfel beta Zebra'],
		['Location', 'ascending', 'beta Zebra Äpfel'],
		['Location', 'descending', 'Zebra beta Äpfel'],
		['Category', 'ascending', 'Äpfel Zebra beta'],
		['Title', 'ascending', 'Äpfel beta Zebra']
	]) {
		await page.getByRole('button', { name }).press('Enter');
		await expect(page.getByRole('columnheader', { name })).toHaveAttribute('aria-sort', sort);
		expect(await order(calendar)).toBe(wanted);
	}
	await calendar.set({ locale: 'sv' });
	expect(await order(calendar)).toBe('beta Zebra Äpfel');
	await calendar.event('beta').click();
	await page.keyboard.press('ArrowDown');
	await page.keyboard.press('Enter');
	expect(await calendar.calls('click')).toMatchObject([[{ id: 'beta' }], [{ id: 'Zebra' }]]);

	await calendar.set(() => ({
		event: window.harness.createRawSnippet((event: () => { id: string }) => ({
			render: () => `<b>own ${event().id}</b>`
		}))
	}));
	await expect(calendar.event('beta')).toContainText('own beta');
	await calendar.set({ events: events.slice(3) });
	await expect(calendar.part('empty')).toBeVisible();
});

test("2,000 rows keep their header and their shape under a page's CSS", async ({
	calendar,
	page
}) => {
	const many = Array.from({ length: 2000 }, (_, n) =>
		inMay(`e${n}`, (n % 31) + 1, '09:00', '10:00')
	);
	const head = `<style>#wrapper { color: #222 } table, thead, tbody, tr, th, td { display: block; padding: 30px; border: 4px solid red }
		main table tbody tr:nth-child(odd) td { background: red } td::before { content: 'x' }</style>`;
	await calendar.mount({ events: many }, { component, head });
	await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '2001');
	const cell = page.locator('td').first();
	await expect(cell).toHaveCSS('display', 'table-cell');
	await expect(cell).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
	expect((await calendar.part('event').first().boundingBox())!.height).toBeLessThan(42);
	await calendar.part('event').first().press('End');
	await expect(calendar.part('event').last()).toBeInViewport();
	await expect(page.locator('th').first()).toBeInViewport();
});

test('it is sound at every size', ({ calendar }) =>
	expectSoundEverywhere(calendar, component, { events }));

test("a row names its event's resource", async ({ calendar }) => {
	await calendar.mount(
		{ events: [{ ...events[0], resourceId: 1 }], resources: [{ id: 1, label: 'Court 1' }] },
		{ component }
	);
	await expect(calendar.event('Zebra')).toContainText('Court 1');
});

test('a date is in the order of its locale', async ({ calendar }) => {
	await calendar.mount({ events, locale: 'ja' }, { component });
	await expect(calendar.event('Zebra')).toContainText('5月4日(月)');
});

test('a row takes its className, and nextDayThreshold keeps a night in its month', async ({
	calendar
}) => {
	const night = {
		id: 'night',
		title: 'Night',
		start: '2026-04-30T22:00',
		end: '2026-05-01T02:00',
		className: 'late'
	};
	await calendar.mount({ events: [night] }, { component });
	await expect(calendar.event('night')).toContainClass('late');
	await calendar.set({ nextDayThreshold: 6 });
	await expect(calendar.part('empty')).toBeVisible();
});
