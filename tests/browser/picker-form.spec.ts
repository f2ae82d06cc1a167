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
