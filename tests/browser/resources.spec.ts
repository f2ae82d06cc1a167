import { may, mountPlanner, placings } from '../support/editing.js';
import { expect, test } from '../support/test.js';
import { expectSoundEverywhere } from '../support/view-soundness.js';

const rooms = [
	{ id: 1, label: 'Court 1', group: 'Courts', color: '#0d9488' },
	{ id: 'hall', label: 'Hall', columnWidth: 200 },
	{ id: 2, label: 'Court 2', group: 'Courts', color: '#e11d48' }
];
const small = {
	resources: rooms,
	visibleHours: [8, 18],
	hourHeight: 50,
	blockedSlots: [{ start: 15, end: 17, resourceId: 2, label: 'Repairs' }],
	events: [
		may('Tennis', '13T10:00', '13T11:00', { resourceId: 1 }),
		may('Stray', '13T12:00', '13T13:00', { resourceId: 'gone' }),
		may('Fair', '13', '15', { resourceId: 'hall' })
	]
};
const many = Array.from({ length: 500 }, (_, id) => ({ id, label: `Room ${id}` }));
const large = {
	resources: many,
	visibleHours: [8, 18],
	events: many.map(({ id }) => may(`e${id}`, '13T10:00', '13T11:00', { resourceId: id }))
};
const VIEWS = [
	{ component: 'DayGrid', slots: '[data-part="day"]', next: 'ArrowRight', down: true },
	{ component: 'DayTimeline', slots: '.dt-track-row', next: 'ArrowDown', down: false }
];

for (const { component, slots, next, down } of VIEWS) {
	test(`${component}: events go between resources by mouse and keys`, async ({
		calendar,
		page
	}) => {
		await mountPlanner(calendar, small, { component });
		await calendar.set((_, log) => ({ onresourceclick: log('onresourceclick') }));
		const of = (id) => page.locator(`${slots}[data-resource-id="${id}"]`);
		const at = async (id, hour) => {
			const { x, y, width, height } = (await of(id).boundingBox())!;
			const along = (hour - 8) / 10;
			return down
				? { x: x + width / 2, y: y + height * along }
				: { x: x + width * along, y: y + 20 };
		};
		await expect(calendar.part('resource')).toHaveText([
			'Court 1',
			'Court 2',
			'Hall',
			'Unassigned'
		]);
		if (down) expect((await of('hall').boundingBox())!.width).toBeCloseTo(200, 0);
		await expect(calendar.part('blocked')).toHaveCount(1);
		await expect(of(2).getByText('Repairs')).toBeVisible();

		await calendar.drag(at(1, 10.5), at(2, 15.5));
		await calendar.drag(at(1, 10.5), at(2, 11.5));
		await calendar.drag(at('', 12.5), at('', 13.5));
		await calendar.drag(at(2, 11.5), at('', 9.5));
		await calendar.event('Tennis').focus();
		await page.keyboard.press(`Alt+${down ? 'ArrowLeft' : 'ArrowUp'}`);
		await expect(calendar.event('Tennis')).toBeFocused();
		await expect(calendar.event('Tennis')).toHaveAccessibleName(/, Hall$/);
		await expect(page.locator('.dt-announcer')).toHaveText(/Moved Tennis.*Hall/);
		expect(await placings(calendar)).toEqual([
			'move 11 2',
			'move 13 gone',
			'move 9 undefined',
			'move 9 hall'
		]);

		await calendar.set((_, log) => ({ oneventcreate: log('oneventcreate') }));
		await calendar.drag(at(1, 15.1), at(2, 16));
		expect(await calendar.calls('oneventcreate')).toMatchObject([[{ resourceId: '1' }]]);
		await page.getByRole('button', { name: 'Court 2', exact: true }).click();
		expect(await calendar.calls('onresourceclick')).toMatchObject([[{ id: '2' }]]);
		await page.getByRole('button', { name: 'Courts' }).press('Enter');
		await expect(calendar.part('resource')).toHaveText(['Hall', 'Unassigned']);
		await expect(page.getByRole('button', { name: 'Courts', expanded: false })).toBeFocused();
	});

	test(`${component}: only what is in sight is built, and focus and drags outlast it`, async ({
		calendar,
		page
	}) => {
		const scroller = page.locator('[data-scroller]');
		await mountPlanner(calendar, { ...large, height: 500, dir: 'rtl' }, { component });
		await calendar.event('e1').focus();
		await scroller.evaluate((node) => node.scrollTo(-1e6, 1e6));
		await expect(calendar.part('resource').last()).toHaveText('Room 499');
		await expect(calendar.part('resource').last()).toBeInViewport();
		expect(await calendar.part('event').count()).toBeLessThan(20);
		await expect(calendar.event('e1')).toBeFocused();
		await page.keyboard.press('Control+ArrowDown');
		await expect(calendar.part('event').and(page.locator(':focus'))).toBeInViewport();

		await mountPlanner(calendar, { ...large, height: 500 }, { component });
		await calendar.event('e1').focus();
		await page.keyboard.press(next);
		await expect(page.locator(':focus')).toHaveAccessibleName(/Room 2$/);
		const box = (await scroller.boundingBox())!;
		const own = (await calendar.event('e1').boundingBox())!;
		const edge = down
			? { x: box.x + box.width - 2, y: own.y + own.height / 2 }
			: { x: own.x + own.width / 2, y: box.y + box.height - 2 };
		await calendar.drag(calendar.event('e1'), edge, { release: false });
		await expect(calendar.event('e4')).toHaveCount(0);
		await page.mouse.up();
		await expect.poll(() => placings(calendar)).toEqual([expect.stringMatching(/^move 10 \d\d+$/)]);
	});

	test(`${component} with resources is sound`, ({ calendar }) =>
		expectSoundEverywhere(calendar, component, small));
}

test('the all-day strip has a place for each resource', async ({ calendar, page }) => {
	await mountPlanner(calendar, small, { component: 'DayGrid' });
	const column = async (id) =>
		(await page.locator(`[data-part="day"][data-resource-id="${id}"]`).boundingBox())!;
	const bar = (await calendar.event('Fair').boundingBox())!;
	const at = async (id, hour?) => {
		const { x, y, width, height } = await column(id);
		return { x: x + width / 2, y: hour ? y + (height * (hour - 8)) / 10 : bar.y + bar.height / 2 };
	};
	const hall = await column('hall');
	expect(bar.x).toBeGreaterThanOrEqual(hall.x);
	expect(bar.x + bar.width).toBeLessThanOrEqual(hall.x + hall.width);

	await calendar.drag(at('hall'), at(1));
	await calendar.drag(at(1, 10.5), at('hall'));
	await calendar.drag(at('hall'), at(2, 9));
	const changes = (await calendar.calls('oneventchange')).map(
		([{ event }]) => `${event.id} ${event.resourceId} ${!!event.allDay}`
	);
	expect(changes).toEqual(['Fair 1 true', 'Tennis hall true', 'Tennis 2 false']);
});

test('a timeline as tall as its rows follows the page, and prints whole', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { ...large, height: 'auto' }, { component: 'DayTimeline' });
	await page.evaluate(() => scrollTo(0, 1e6));
	await expect(calendar.event('e499')).toBeVisible();
	expect(await calendar.part('resource').count()).toBeLessThan(30);
	await page.emulateMedia({ media: 'print' });
	await expect(calendar.part('resource')).toHaveCount(500);
});

test('lists name the resource, and bad resources are reported', async ({ calendar }) => {
	await calendar.mount(
		(_, log, props) => ({ ...props, view: 'week-agenda', onerror: (e) => log('error')(e.message) }),
		{ data: { ...small, resources: [...rooms, { id: '1' }, { id: 3, columnWidth: 'wide' }] } }
	);
	await expect(calendar.event('Fair').first()).toContainText('Hall');
	expect((await calendar.calls('error')).flat()).toEqual([
		'resources[3].id is "1": give each resource an id of its own',
		'Resource "3": columnWidth is "wide": give a number from 24 to 2000'
	]);
});
