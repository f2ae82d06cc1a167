import { may } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const events = [1, 3, 5, 9].flatMap((count, index) =>
	Array.from({ length: count }, (_, n) =>
		may(`${index}-${n}`, `2${index}T10:00`, `2${index}T11:00`)
	)
);

/** Runs in the page: the contrast of each element's text on its own background. */
function contrasts(nodes) {
	const pen = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
	const luminance = (color) => {
		pen.fillStyle = color;
		pen.fillRect(0, 0, 1, 1);
		const [r, g, b] = [...pen.getImageData(0, 0, 1, 1).data].map((byte) =>
			byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4
		);
		return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
	};
	return nodes.map((node) => {
		const { color, backgroundColor } = getComputedStyle(node);
		const ratio = luminance(color) / luminance(backgroundColor);
		return Math.max(ratio, 1 / ratio);
	});
}

test('days are shaded by load and stay readable, at any width', async ({ calendar, page }) => {
	await calendar.mount({ events }, { component: 'YearGrid' });
	await expect(calendar.part('day')).toHaveCount(365);
	await expect(page.locator('[data-today]')).toHaveAttribute('data-date', '2026-05-13');
	const shaded = page.locator('[data-load]');
	const loads = await shaded.evaluateAll((nodes) => nodes.map((node) => node.dataset.load));
	expect(loads).toEqual(['low', 'mid', 'mid', 'max']);
	for (const theme of ['', '--dt-accent: #ff0', '--dt-bg: #111; --dt-accent: #e11d48']) {
		await calendar.set({ theme });
		expect(Math.min(...(await shaded.evaluateAll(contrasts)))).toBeGreaterThanOrEqual(4.5);
	}
	await page.setViewportSize({ width: 360, height: 740 });
	await calendar.settle();
	const scroller = page.locator('[data-scroller]');
	expect(await scroller.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
});

test('a click or Enter opens the day', async ({ calendar, page }) => {
	await calendar.mount(
		(daytide, _, events) => ({
			events,
			view: 'year',
			hideDays: [7],
			views: [
				...daytide.defaultViews,
				{ id: 'year', label: 'Year', granularity: 'year', component: daytide.YearGrid }
			]
		}),
		{ data: events }
	);
	await page.locator('[data-cursor]').focus();
	await page.keyboard.press('ArrowDown');
	await page.keyboard.press('ArrowRight');
	await expect(page.getByRole('button', { name: 'Thursday, May 21, 3 events' })).toBeFocused();
	await page.keyboard.press('Enter');
	await expect(calendar.part('day')).toHaveAttribute('data-date', '2026-05-21');
	await page.getByRole('button', { name: 'Year', exact: true }).click();
	await calendar.day('2026-11-03').click();
	await expect(calendar.part('day')).toHaveAttribute('data-date', '2026-11-03');
});

test('a range of its own gives the months of that range', async ({ calendar }) => {
	await calendar.mount(({ YearGrid }) => ({
		events: [],
		views: [
			{
				id: 'school',
				label: 'School',
				granularity: 'year',
				component: YearGrid,
				range: () => ({ start: '2025-09-15', end: '2026-07-01' })
			}
		]
	}));
	await expect(calendar.part('day').first()).toHaveAttribute('data-date', '2025-09-15');
	await expect(calendar.part('day').last()).toHaveAttribute('data-date', '2026-06-30');
	await calendar.day('2026-02-03').click();
	await expect(calendar.day('2026-02-03')).toHaveAttribute('data-selected');
});
