import { axeViolations } from '../support/axe.js';
import { at, field, may, mountPlanner, ON } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const press = (page, name) => page.getByRole('button', { name, exact: true }).last().click();
const written = async (calendar) => (await calendar.calls('oneventchange')).at(-1)?.[0].event;
const audit = async (page) =>
	expect(await axeViolations(page, 'dialog', { allRules: true })).toEqual([]);

test('a slot becomes a series, whose occurrences are edited and deleted', async ({
	calendar,
	page
}) => {
	const resources = [{ id: 'r', label: 'Court' }];
	await mountPlanner(calendar, { ...ON, timezone: 'Europe/Paris', maxDuration: 180 });
	await calendar.drag(at(calendar, '13T10:05'), at(calendar, '13T11:25'));
	await page.keyboard.type('Yoga');
	await expect(field(page, 'Title')).toBeFocused();
	await expect(field(page, 'Title')).toHaveValue('Yoga');
	await expect(page.locator('[data-dragging]')).toContainText('Yoga');
	await page.mouse.click(3, 3);
	await field(page, 'Start time').fill('14:00');
	await expect(field(page, 'End time')).toHaveValue('3:30 PM');
	await field(page, 'End time').fill('13:00');
	await expect(page.getByRole('alert')).toHaveText('Must end after it starts');
	await field(page, 'End time').fill('19:00');
	await expect(page.getByRole('alert')).toContainText('at most');
	await field(page, 'End time').fill('15:00');
	await field(page, 'Repeat').selectOption('Weekly');
	await field(page, 'Friday').check();
	await field(page, 'Ends').selectOption('After');
	await field(page, 'Green').check();
	await expect(page.getByText('Weekly · Wednesday and Friday · 10 events')).toBeVisible();
	await audit(page);
	await field(page, 'Title').press('Enter');
	await expect(calendar.part('event')).toHaveCount(2);
	expect(await written(calendar)).toMatchObject({
		title: 'Yoga',
		start: new Date('2026-05-13T12:00Z'),
		rrule: 'FREQ=WEEKLY;COUNT=10;BYDAY=WE,FR',
		timezone: 'Europe/Paris',
		color: '#22c55e'
	});

	await calendar.part('event').last().click();
	await press(page, 'Delete');
	await press(page, 'This event');
	await expect(calendar.part('event')).toHaveCount(1);
	await expect(page.locator('.dt-view :focus')).toHaveCount(1);
	await calendar.part('event').click();
	await calendar.set({ resources });
	await field(page, 'Resource').selectOption('Court');
	await field(page, 'Repeat').selectOption('Never');
	await press(page, 'Save');
	await press(page, 'All events');
	await expect(calendar.part('editor')).toHaveCount(0);
	expect(await written(calendar)).toMatchObject({ resourceId: 'r' });
	await expect(calendar.part('event')).not.toHaveAccessibleName(/repeats/);
});

test('a failed save keeps the text, and only changed fields are sent', async ({
	calendar,
	page
}) => {
	await calendar.mount(
		(_, log, event) => ({
			adapter: {
				fetchEvents: async () => [event],
				updateEvent: log('update', async (_, patch) => {
					if (window.harness.calls.update.length === 1) throw new Error('Server down');
					return { ...event, ...patch };
				})
			}
		}),
		{ data: may('a', '13T10:00:30', '13T11:00') }
	);
	await page.evaluate(() => {
		const root = document.querySelector('[data-part=calendar]').parentElement;
		const form = document.createElement('form');
		form.onsubmit = window.harness.log('submit', () => false);
		root.replaceWith(form);
		form.append(root, document.createElement('button'));
	});
	await calendar.event('a').press('Enter');
	await field(page, 'Title').fill('Renamed');
	await page.keyboard.press('Enter');
	await expect(page.getByRole('alert')).toContainText('Server down');
	await page.keyboard.press('Enter');
	await expect(calendar.event('a')).toBeFocused();
	const [first, second] = await calendar.calls('update');
	expect(first[1]).toEqual({ title: 'Renamed' });
	expect(second).toEqual(first);
	expect(await calendar.calls('submit')).toEqual([]);
});

test('Enter saves once, not while a word is composed, and past a warning', async ({
	calendar,
	page
}) => {
	await calendar.mount(
		(daytide, log, event) => ({
			height: 860,
			hourHeight: 28,
			rules: [daytide.warnOnOverlap],
			adapter: {
				fetchEvents: async () => [event],
				createEvent: log('create', async (input) => {
					await new Promise((answer) => Object.assign(window, { answer }));
					return { ...input, id: 'new' };
				})
			}
		}),
		{ data: may('a', '13T10:00', '13T11:00') }
	);
	await calendar.drag(at(calendar, '13T09:05'), at(calendar, '13T10:25'));
	await expect(field(page, 'Title')).toBeFocused();
	await expect(page.getByRole('dialog')).toContainText('Overlaps a');
	await page.keyboard.type('Yoga');
	await field(page, 'Title').dispatchEvent('keydown', { key: 'Enter', isComposing: true });
	await calendar.settle();
	expect(await calendar.calls('create')).toEqual([]);

	await page.keyboard.press('Enter');
	await page.keyboard.press('Enter');
	await expect.poll(() => calendar.calls('create')).toHaveLength(1);
	await page.evaluate(() => window.answer());
	await expect(calendar.part('editor')).toHaveCount(0);
	await expect(calendar.part('event')).toHaveCount(2);
	expect(await calendar.calls('create')).toMatchObject([[{ title: 'Yoga' }, {}]]);
});

test('a failed load can be retried, and `eventEditor` replaces the form', async ({
	calendar,
	page,
	problems
}) => {
	problems.allow(/^Failed to load resource.*Editor/);
	await mountPlanner(calendar, { ...ON, events: [may('a', '13T10:00', '13T11:00')] });
	await calendar.set(() => ({
		eventEditor: window.harness.createRawSnippet((editor) => ({
			render: () => '<button>Mine</button>',
			setup: (button) => void (button.onclick = () => editor().save({ title: 'Own' }))
		}))
	}));
	await page.route(/Editor/, (route) => route.abort(), { times: 1 });
	await calendar.event('a').click();
	await press(page, 'Retry');
	await press(page, 'Mine');
	await expect(calendar.event('a')).toContainText('Own');
});

test.describe('on a phone', () => {
	test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

	test('the editor is a sheet, and a read-only event gets a card', async ({ calendar, page }) => {
		const more = { description: '<b>Mats</b>', rrule: 'FREQ=MONTHLY;BYDAY=WE;BYSETPOS=2' };
		await calendar.mount(
			{ events: [may('a', '13T10:00', '13T11:00', more)], view: 'day-planner' },
			{
				bodyStyle: 'background:#111;color:#eee;font-family:sans-serif',
				head: '<style>input,select,textarea,label{width:100%;margin:1em;padding:1em;background:red}</style>'
			}
		);
		await calendar.part('event').tap();
		await expect(field(page, 'Title')).toBeFocused();
		await expect(field(page, 'Location')).toHaveCSS('font-size', '16px');
		await expect(page.getByText('Monthly · Wednesday · Custom rule')).toBeVisible();
		await audit(page);
		await page.keyboard.press('Escape');
		await calendar.set({ readOnly: true, dir: 'rtl' });
		await calendar.part('event').tap();
		await expect(calendar.part('editor')).toContainText(/\sMats/);
		await expect(page.getByRole('textbox')).toHaveCount(0);
		await audit(page);
	});
});

test('going back to a route without its event closes the editor', async ({ calendar }) => {
	await mountPlanner(calendar, { ...ON, events: [may('a', '13T10:00', '13T11:00')], route: {} });
	await calendar.event('a').click();
	await calendar.set({ route: { event: 'a' } });
	await expect(calendar.part('editor')).toBeVisible();
	await calendar.set({ route: {} });
	await expect(calendar.part('editor')).toHaveCount(0);
});
