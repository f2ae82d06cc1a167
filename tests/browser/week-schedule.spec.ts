import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';

const component = 'WeekSchedule';
const schedule = [
	{ id: 'yoga', title: 'Yoga', dayOfWeek: [1, 3], startTime: '07:30', endTime: '08:30' },
	{ id: 'barre', title: 'Barre', dayOfWeek: 4, startTime: '17:00', endTime: '18:15' }
];
const hoursShown = async (calendar) =>
	Math.round((await calendar.day('2026-05-13').boundingBox()).height / 56);

test('a schedule is shown in its hours and zone, and followed in place', async ({
	calendar,
	page
}) => {
	await calendar.mount({ schedule, timezone: 'Asia/Tokyo' }, { component });
	await expect(page.getByRole('button', { name: /^Yoga.*7:30\sAM/ })).toHaveCount(2);
	expect(await hoursShown(calendar)).toBe(12);
	await page.evaluate(() => {
		const [yoga, barre] = window.harness.props.schedule;
		yoga.dayOfWeek.push(5);
		barre.timezone = 'Asia/Singapore';
	});
	await expect(page.getByRole('button', { name: /^Yoga/ })).toHaveCount(3);
	await expect(page.getByRole('button', { name: /^Barre.*6:00\sPM/ })).toBeVisible();
	expect(await hoursShown(calendar)).toBe(13);
	await page.evaluate(() => window.harness.instance.engine.view.next());
	await expect(calendar.day('2026-05-18')).toContainText('Yoga');
	await calendar.set({ showToolbar: false, schedule: 'yoga' });
	await expect(calendar.part('toolbar')).toHaveCount(0);
	await expect(calendar.part('error')).toBeVisible();
});

test('events are read-only until the app says otherwise', async ({ calendar }) => {
	await calendar.mount({ events: [inMay('Talk', 12, '09:00', '11:00')] }, { component });
	expect(await hoursShown(calendar)).toBe(2);
	await calendar.drag(calendar.event('Talk'), calendar.day('2026-05-14'));
	await expect(calendar.day('2026-05-12')).toContainText('Talk');
	await calendar.set({ readOnly: false, visibleHours: [9, 11] });
	await calendar.drag(calendar.event('Talk'), calendar.day('2026-05-14'));
	await expect
		.poll(async () => (await calendar.prop('events'))[0].start)
		.toEqual(new Date('2026-05-14T09:00Z'));
});

test('the hours hold every occurrence of a series', async ({ calendar }) => {
	const overrides = { '2026-05-20T08:00:00.000Z': { start: '2026-05-20T16:00Z' } };
	const events = [{ id: 's', start: '2026-01-07T08:00Z', timezone: 'UTC', rrule: 'FREQ=WEEKLY' }];
	await calendar.mount({ events, timezone: 'Europe/Warsaw' }, { component });
	expect(await hoursShown(calendar)).toBe(2);
	await calendar.set({ events: [{ ...events[0], overrides }] });
	expect(await hoursShown(calendar)).toBe(10);
});

test('without the agenda, no period offers one', async ({ calendar }) => {
	await calendar.mount({ schedule, showAgenda: false, defaultView: 'day-planner' }, { component });
	await expect(calendar.part('toolbar')).toContainText('Week');
	await expect(calendar.part('toolbar')).not.toContainText('Agenda');
});

test('every other week is counted in the weeks that `weekStartsOn` shows', async ({ calendar }) => {
	const line = { ...schedule[0], dayOfWeek: [7, 1], interval: 2, startDate: '2026-05-10' };
	await calendar.mount({ schedule: [line], weekStartsOn: 7 }, { component });
	await expect(calendar.day('2026-05-11')).toContainText('Yoga');
	await calendar.set({ weekStartsOn: 1 });
	await expect(calendar.part('event')).toHaveCount(0);
});
