import { changes, may, mountPlanner } from '../support/editing.js';
import { mountView } from '../support/schedules.js';
import { expect, test } from '../support/test.js';

const events = [
	may('shift', '13T20:00', '14T04:00'),
	may('last', '18T01:00', '18T03:00'),
	may('noon', '12T12:00', '12T13:00')
];

for (const visibleHours of [
	[18, 6],
	['18:00', '30:00']
]) {
	test(`a night shift is one box in the column of its evening, with ${visibleHours}`, async ({
		calendar,
		page
	}) => {
		await mountPlanner(calendar, { events, visibleHours, hourHeight: 50 });
		const at = (day, time) => calendar.point(`2026-05-${day}`, time, [18, 30]);
		await expect(calendar.event('shift')).toHaveCount(1);
		await expect(calendar.day('2026-05-13').locator('[data-event-id]')).toHaveText(/shift/);
		await expect(calendar.day('2026-05-17').locator('[data-event-id]')).toHaveText(/last/);
		await expect(calendar.day('2026-05-12').getByText('1 earlier')).toBeVisible();
		await calendar.drag(at(13, '24:00'), at(15, '25:00'));
		await calendar.drag(at(11, '23:05'), at(11, '26:00'));
		await calendar.event('last').focus();
		await page.keyboard.press('Alt+ArrowUp');
		await page.keyboard.press('Alt+ArrowLeft');
		await expect(calendar.day('2026-05-16').locator('[data-event-id]')).toBeFocused();
		expect(await changes(calendar)).toEqual([
			'move 15T21:00 16T05:00',
			'create 11T23:00 12T02:00',
			'move 18T00:45 18T02:45',
			'move 17T00:45 17T02:45'
		]);
	});
}

test('in the small hours, a day view opens on the night that is under way', async ({
	calendar
}) => {
	for (const view of ['day-planner', 'day-timeline']) {
		await mountView(calendar, view, { events, visibleHours: [18, 6] });
		await calendar.set(() => ({ now: () => new Date('2026-05-14T02:00Z') }));
		await expect(calendar.part('day')).toHaveAttribute('data-date', '2026-05-13');
		await expect(calendar.event('shift')).not.toHaveAttribute('data-cut');
		await expect(calendar.part('now')).toHaveCount(1);
	}
});

test('nextDayThreshold keeps a night on its evening in the month', async ({ calendar }) => {
	await mountView(calendar, 'month', { events });
	const columns = async () => {
		const [bar, day] = [calendar.event('shift'), calendar.day('2026-05-13')];
		return Math.round((await bar.boundingBox())!.width / (await day.boundingBox())!.width);
	};
	expect(await columns()).toBe(2);
	await calendar.set({ nextDayThreshold: '06:00' });
	expect(await columns()).toBe(1);
	await calendar.set({ nextDayThreshold: 4 });
	expect(await columns()).toBe(2);
});
