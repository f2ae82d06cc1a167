import { expect, test } from '../support/test.js';

const component = 'DatePicker';

test('in a form it submits, validates and resets', async ({ calendar, page }) => {
	await calendar.mount(
		{ name: 'on', id: 'on', required: true, locale: 'de', max: '2026-12-31', value: '2026-05-20' },
		{ component }
	);
	await page.evaluate(() => {
		const form = document.body.appendChild(document.createElement('form'));
		form.innerHTML =
			'<label for="on">Arrival</label><button>Send</button><button type="reset">Reset</button>';
		form.append(document.querySelector('#wrapper'));
		window.sent = [];
		form.onsubmit = (submit) => {
			submit.preventDefault();
			window.sent.push(new FormData(form).getAll('on').join());
		};
	});
	const field = page.getByLabel('Arrival');
	const enter = async (text) => {
		await field.fill(text);
		await field.press('Enter');
	};
	await enter('1.3.26');
	await expect(field).toHaveValue('01.03.2026');
	for (const [text, message] of [
		['31.2.2026', 'Write it like 13.05.2026'],
		['1.1.2027', 'The latest is']
	]) {
		await enter(text);
		await expect(page.getByRole('alert')).toContainText(message);
		expect(await calendar.prop('value')).toBe('2026-03-01');
	}
	await enter('');
	expect(await calendar.prop('value')).toBeNull();
	await page.getByText('Reset').click();
	await expect(field).toHaveValue('20.05.2026');
	await page.getByText('Send').click();
	await calendar.set({ inline: true, mode: 'range', value: null });
	await page.getByText('Send').click();
	expect(
		await page
			.locator('input:invalid')
			.evaluate((input) => [input.validity.valueMissing, input.validationMessage])
	).toEqual([true, 'Choose a date']);
	await page.locator('[data-date="2026-05-04"]').click();
	await page.locator('[data-date="2026-05-06"]').click();
	await page.getByText('Send').click();
	expect(await page.evaluate(() => window.sent)).toEqual([
		'2026-03-01',
		'2026-05-20',
		'2026-05-04/2026-05-06'
	]);
});

test('a value that is set right after a reset stands, and a reset fits a new mode', async ({
	calendar,
	page
}) => {
	await calendar.mount({ name: 'on', value: '2026-03-04' }, { component });
	await page.evaluate(() => {
		document.body
			.appendChild(document.createElement('form'))
			.append(document.querySelector('#wrapper'));
		document.forms[0].reset();
		window.harness.props.value = '2026-05-05';
	});
	await expect(page.getByRole('textbox')).toHaveValue('05/05/2026');
	await calendar.set({ mode: 'range', value: { start: '2026-05-05', end: '2026-05-07' } });
	await page.evaluate(() => document.forms[0].reset());
	expect(await calendar.prop('value')).toBeNull();
});

const wrapIn = (page, html) =>
	page.evaluate((html) => {
		document.body.insertAdjacentHTML('beforeend', html);
		document.querySelector('#slot').append(document.querySelector('#wrapper'));
	}, html);

for (const inline of [false, true]) {
	test(`inside a label a range is picked, and the form hears of it, inline ${inline}`, async ({
		calendar,
		page
	}) => {
		await calendar.mount({ mode: 'range', name: 'stay', inline }, { component });
		await wrapIn(page, '<form><label id="slot"><span>Stay</span></label></form>');
		await page.evaluate(() => {
			const [form] = document.forms;
			const log = window.harness.log('change');
			form.onchange = () => log(new FormData(form).get('stay'));
		});
		await page.getByText('Stay').click();
		for (const day of [18, 20]) await page.locator(`[data-date="2026-05-${day}"]`).click();
		expect(await calendar.calls('change')).toEqual([['2026-05-18/2026-05-20']]);
		await expect(page.getByRole('dialog')).toHaveCount(0);
	});
}

test('a form is not sent while a new range is half picked', async ({ calendar, page }) => {
	const value = { start: '2026-05-04', end: '2026-05-06' };
	await calendar.mount({ inline: true, mode: 'range', value }, { component });
	await wrapIn(page, '<form id="slot"></form>');
	const invalid = page.locator('input:invalid');
	await calendar.day('2026-05-18').click();
	await expect(invalid).toHaveJSProperty(
		'validationMessage',
		'Now choose the other end of the range'
	);
	await page.keyboard.press('Escape');
	await expect(invalid).toHaveCount(0);

	await calendar.set({ granularity: 'datetime', value: null });
	await calendar.day('2026-05-18').click();
	await expect(invalid).toHaveCount(1);
	await page.getByLabel('hour 1').selectOption('9');
	await expect(invalid).toHaveCount(0);
});

test('a message does not move a button away from a press', async ({ calendar, page }) => {
	await calendar.mount({}, { component });
	await wrapIn(page, '<form><div id="slot"></div><button type="button">Help</button></form>');
	const help = page.getByText('Help');
	await help.evaluate((button) => void (button.onclick = () => (button.title = 'pressed')));
	await page.getByRole('textbox').fill('junk');
	await help.click({ delay: 50 });
	await expect(help).toHaveAttribute('title', 'pressed');
	await expect(page.getByRole('alert')).toBeVisible();
});

test('a sheet with several months keeps Done in sight', async ({ calendar, page }) => {
	await page.setViewportSize({ width: 320, height: 560 });
	await calendar.mount({ mode: 'multiple', months: 3 }, { component });
	await calendar.part('open').click();
	await expect(page.getByRole('button', { name: 'Done' })).toBeInViewport({ ratio: 1 });
});

test('a form hears once of a new time, and not of the same day again', async ({
	calendar,
	page
}) => {
	await calendar.mount(
		{ name: 'at', inline: true, granularity: 'datetime', value: '2026-05-20T10:00' },
		{ component }
	);
	await wrapIn(page, '<form id="slot"></form>');
	await page.evaluate(() => {
		const [form] = document.forms;
		const log = window.harness.log('heard');
		form.oninput = form.onchange = ({ type }) => log(type, new FormData(form).get('at'));
	});
	await page.locator('[data-date="2026-05-20"]').click();
	await page.getByLabel('hour').selectOption('11');
	expect(await calendar.calls('heard')).toEqual([
		['input', '2026-05-20T11:00'],
		['change', '2026-05-20T11:00']
	]);
});

test('a form that hears of typing finds the new value', async ({ calendar, page }) => {
	await calendar.mount({ name: 'on', value: null }, { component });
	await page.evaluate(() => {
		// Inside the element that is mounted into, as an app's own form is.
		const picker = document.querySelector('[data-part=picker]');
		const form = picker.parentNode.appendChild(document.createElement('form'));
		form.append(picker);
		const log = window.harness.log('heard');
		form.oninput = () => log(new FormData(form).get('on'));
		form.onchange = () => log(window.harness.props.value);
	});
	await page.getByRole('textbox').fill('5/6');
	await page.keyboard.press('Tab');
	expect(await calendar.calls('heard')).toEqual([['2026-05-06'], ['2026-05-06']]);
});

test('a field that is removed while typed in changes nothing', async ({ calendar, page }) => {
	await calendar.mount({ value: null }, { component });
	await page.getByRole('textbox').fill('5/6');
	await calendar.unmount();
	await calendar.settle();
	expect(await calendar.prop('value')).toBeNull();
});

test('in a dialog the field gets the focus, and Escape with nothing to undo closes that', async ({
	calendar,
	page
}) => {
	await calendar.mount({ value: '2026-05-01', min: '2026-05-15' }, { component });
	await wrapIn(page, '<dialog id="slot"></dialog>');
	await page.evaluate(() => document.querySelector('dialog').showModal());
	await expect(page.getByRole('textbox')).toBeFocused();
	await page.keyboard.press('Escape');
	await expect(page.getByRole('dialog')).toHaveCount(0);
});
