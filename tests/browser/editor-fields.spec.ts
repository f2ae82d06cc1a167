import { axeViolations } from '../support/axe.js';
import { at, button, changes, field, may, mountPlanner, ON } from '../support/editing.js';
import { expect, test } from '../support/test.js';

const written = async (calendar) => (await calendar.calls('oneventchange')).at(-1)?.[0].event;
const visit = may('a', '13T10:00', '13T11:00');

async function saveAndClose(calendar, page) {
	await button(page, 'Save').click();
	await expect(calendar.part('editor')).toHaveCount(0);
}

test("the app's fields of every type are checked and kept in data", async ({ calendar, page }) => {
	await mountPlanner(calendar, { ...ON, events: [{ ...visit, data: { kept: 1, client: 7 } }] });
	await calendar.set(() => ({
		editor: {
			fields: [
				{ key: 'name', label: 'Name', type: 'text', required: true },
				'time',
				{ key: 'notes', label: 'Remarks', type: 'textarea' },
				{ key: 'price', label: 'Price', type: 'number' },
				{ key: 'email', label: 'Email', type: 'email' },
				{ key: 'phone', label: 'Phone', type: 'tel' },
				{ key: 'paid', label: 'Paid', type: 'checkbox' },
				{ key: 'room', label: 'Room', type: 'select', options: ['A', { value: 2, label: 'B' }] },
				{
					key: 'client',
					label: 'Client',
					type: 'combobox',
					options: async (text) =>
						[
							{ value: 7, label: 'Ann Lee' },
							{ value: 8, label: 'Bo Chen' }
						].filter(({ label }) => label.includes(text))
				}
			]
		}
	}));
	await calendar.event('a').click();
	await expect(field(page, 'Name')).toBeFocused();
	await expect(field(page, 'Client')).toHaveValue('Ann Lee');
	for (const name of ['Title', 'Repeat', 'All day']) await expect(field(page, name)).toHaveCount(0);

	await field(page, 'Email').fill('ann');
	await page.keyboard.press('Enter');
	await expect(page.getByRole('alert')).toHaveText(['Fill in this field', /name@example.com/]);
	await expect(field(page, 'Name')).toBeFocused();
	expect(await axeViolations(page, 'dialog')).toEqual([]);

	await page.keyboard.type(' Ann Lee ');
	await field(page, 'Remarks').fill('One\nTwo');
	await field(page, 'Price').pressSequentially('10.05');
	await field(page, 'Email').fill('ann@example.com');
	await field(page, 'Phone').fill('+48 123');
	await field(page, 'Paid').check();
	await field(page, 'Room').selectOption('B');
	await field(page, 'Client').fill('Bo');
	await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['Bo Chen']);
	expect(await axeViolations(page, 'dialog')).toEqual([]);
	await page.keyboard.press('ArrowDown');
	await page.keyboard.press('Enter');
	await expect(field(page, 'Client')).toHaveValue('Bo Chen');
	await saveAndClose(calendar, page);
	expect((await written(calendar)).data).toEqual({
		kept: 1,
		name: 'Ann Lee',
		notes: 'One\nTwo',
		price: 10.05,
		email: 'ann@example.com',
		phone: '+48 123',
		paid: true,
		room: 2,
		client: 8
	});
});

test('a field that cannot be read is named, and the others stay', async ({ calendar, page }) => {
	await mountPlanner(calendar, { ...ON, events: [visit], editor: { fields: ['title', 'notes'] } });
	await expect(calendar.part('error')).toContainText('editor.fields[1]: "notes" is none of');
	await calendar.event('a').click();
	await expect(field(page, 'Title')).toHaveValue('a');
});

test('editorFields changes the draft, which the rules check at once', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { ...ON, events: [visit, may('b', '13T12:00', '13T13:00')] });
	await calendar.set(({ noOverlap }) => ({
		rules: [noOverlap],
		editorFields: window.harness.createRawSnippet((form) => ({
			render: () => '<button>Longer</button>',
			setup(element) {
				element.onclick = () =>
					form().set({ end: +form().draft.end + 90 * 60_000, data: { long: true } });
			}
		}))
	}));
	await calendar.event('a').click();
	await button(page, 'Longer').click();
	await expect(field(page, 'End time')).toHaveValue('12:30 PM');
	await expect(page.getByRole('alert')).toHaveText('Overlaps b');
	await field(page, 'End time').fill('12pm');
	await saveAndClose(calendar, page);
	expect(await written(calendar)).toMatchObject({
		end: new Date('2026-05-13T12:00Z'),
		data: { long: true }
	});
});

test("dates and times are typed and picked in the calendar's locale", async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, { ...ON, events: [visit], locale: 'en-GB' });
	await calendar.event('a').click();
	await expect(field(page, 'Start date')).toHaveValue('13/05/2026');
	await field(page, 'Start date').fill('soon');
	await expect(page.getByRole('alert')).toHaveCount(0);
	await page.keyboard.press('Enter');
	await expect(page.getByRole('alert')).toHaveText('Fill in the date and time');
	await field(page, 'Start date').fill('11/5');
	await expect(field(page, 'End date')).toHaveValue('11/05/2026');

	await page.keyboard.press('ArrowDown');
	await page.keyboard.press('ArrowRight');
	await page.keyboard.press('Enter');
	await expect(field(page, 'Start date')).toHaveValue('12/05/2026');
	await expect(field(page, 'Start date')).toBeFocused();

	await field(page, 'End time').click();
	await page.keyboard.press('Escape');
	await expect(page.getByRole('listbox')).toHaveCount(0);
	await field(page, 'End time').click();
	await page.getByRole('option', { name: '11:30' }).click();
	await saveAndClose(calendar, page);
	expect(await changes(calendar)).toEqual(['edit 12T10:00 12T11:30']);
});

test('the form explains clock changes, and a rule without a date', async ({ calendar, page }) => {
	const events = [{ id: 'a', start: '2026-11-01T05:45Z', end: '2026-11-01T06:15Z' }];
	await mountPlanner(calendar, {
		...ON,
		events,
		timezone: 'America/New_York',
		initialDate: '2026-11-01'
	});
	await calendar.event('a').click();
	await expect(calendar.part('editor')).toContainText('1:45 AM GMT-4 – 1:15 AM GMT-5');
	await field(page, 'Start date').fill('3/14/2027');
	await field(page, 'Start time').fill('2:30');
	await expect(calendar.part('editor')).toContainText(/2:30 AM is skipped .* becomes 3:30 AM/);

	await field(page, 'Start date').fill('5/5/2027');
	await field(page, 'Repeat').selectOption('Weekly');
	await field(page, 'Monday').check();
	await field(page, 'Wednesday').uncheck();
	await field(page, 'Ends').selectOption('On date');
	await field(page, 'Last date').fill('May 8, 2027');
	await page.keyboard.press('Enter');
	await expect(page.getByRole('alert')).toHaveText('No date fits this rule');
	expect(await changes(calendar)).toEqual([]);
});

test('a title and Enter that are typed while the editor loads are saved', async ({
	calendar,
	page
}) => {
	await mountPlanner(calendar, ON);
	const held = new Promise((resolve) => void page.route(/\/Editor-.*\.js/, resolve));
	await calendar.drag(at(calendar, '13T10:05'), at(calendar, '13T11:25'));
	const route = await held;
	await page.keyboard.type('Yoga\n');
	await route.continue();
	await expect(calendar.part('event')).toHaveText(/Yoga/);
	await expect(calendar.part('editor')).toHaveCount(0);
	expect(await changes(calendar)).toEqual(['create 13T10:00 13T11:30']);
});

test('an event gets several resources, and loses one', async ({ calendar, page }) => {
	const resources = ['Ann', 'Bo', 'Room'].map((label) => ({ id: label.toLowerCase(), label }));
	await mountPlanner(calendar, {
		...ON,
		resources,
		view: 'day-planner',
		events: [{ ...visit, resourceId: 'ann' }]
	});
	await calendar.event('a').click();
	await button(page, 'Add a resource').click();
	await expect(field(page, 'Resource 2')).toBeFocused();
	await expect(field(page, 'Resource 2').locator('option')).toHaveText([
		'Unassigned',
		'Bo',
		'Room'
	]);
	await field(page, 'Resource 2').selectOption('Room');
	await saveAndClose(calendar, page);
	expect(await written(calendar)).toMatchObject({
		resourceId: 'ann',
		resourceIds: ['ann', 'room']
	});

	await calendar.event('a').first().click();
	await button(page, 'Remove Ann').click();
	await saveAndClose(calendar, page);
	const { resourceId, resourceIds } = await written(calendar);
	expect([resourceId, resourceIds]).toEqual(['room', undefined]);
});

test("a live update leaves the open form alone, and the save keeps the other's change", async ({
	calendar,
	page
}) => {
	const editor = { fields: ['title', { key: 'note', label: 'Note' }] };
	await mountPlanner(calendar, { ...ON, editor, events: [{ ...visit, data: { paid: false } }] });
	await calendar.event('a').click();
	await field(page, 'Note').fill('Mi');
	await page.evaluate(() =>
		window.harness.props.adapter.updateEvent('a', { title: 'Theirs', data: { paid: true } })
	);
	await expect(calendar.event('a')).toContainText('Theirs');
	await page.keyboard.type('ne\n');
	await expect
		.poll(() => written(calendar))
		.toMatchObject({ title: 'Theirs', data: { paid: true, note: 'Mine' } });
});
