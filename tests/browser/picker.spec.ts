import { axeViolations } from '../support/axe.js';
import { press } from '../support/keys.js';
import { expect, test } from '../support/test.js';
import { expectSoundEverywhere } from '../support/view-soundness.js';

const component = 'DatePicker';
const cell = (page, date) => page.locator(`[role=gridcell][data-date="${date}"]`);

for (const [timezoneId, today] of [
	['Pacific/Kiritimati', 14],
	['Pacific/Pago_Pago', 12]
] as const) {
	test.describe(timezoneId, () => {
		test.use({ timezoneId });
		test('each mode is picked by mouse and by keyboard', async ({ calendar, page }) => {
			const [a, b] = [`2026-05-${today}`, `2026-05-${today + 1}`];
			for (const [mode, expected] of [
				['single', b],
				['range', { start: a, end: b }],
				['multiple', [a, b]]
			]) {
				await calendar.mount(
					{ mode, inline: true, autofocus: true, value: undefined },
					{ component }
				);
				await expect(page.locator('[data-today]:focus')).toHaveAttribute('data-date', a);
				await press(page, 'Enter ArrowRight Space');
				expect(await calendar.prop('value')).toEqual(expected);
				await calendar.set({ value: null });
				await cell(page, a).click();
				await cell(page, b).hover();
				await expect(page.locator('[data-preview]')).toHaveCount(mode === 'range' ? 2 : 0);
				await cell(page, b).click();
				expect(await calendar.prop('value')).toEqual(expected);
				await page.mouse.move(900, 800);
			}
		});
	});
}

test('the dialog has the keys of WAI-ARIA, and gives the focus back', async ({
	calendar,
	page
}) => {
	await calendar.mount({ value: '2027-01-31', disabledDates: ['2028-02-21'] }, { component });
	const button = page.getByRole('button', { name: 'Choose a date' });
	await press(page, 'Tab Tab Enter');
	for (const [key, date] of [
		['PageDown', '2027-02-28'],
		['Shift+PageDown', '2028-02-28'],
		['End', '2028-03-05'],
		['Home', '2028-02-28'],
		['ArrowUp', '2028-02-21']
	]) {
		await press(page, key);
		await expect(cell(page, date)).toBeFocused();
	}
	await press(page, 'Enter');
	await expect(page.getByRole('status')).toHaveText('Not available');
	await press(page, 'Tab Tab');
	await expect(calendar.part('prev')).toBeFocused();
	await press(page, 'Escape');
	await expect(button).toBeFocused();
	expect(await calendar.prop('value')).toBe('2027-01-31');

	await press(page, 'Shift+Tab ArrowDown ArrowLeft Enter');
	await expect(page.getByRole('textbox')).toBeFocused();
	await expect(page.getByRole('textbox')).toHaveValue('01/30/2027');

	await button.click();
	await calendar.part('title').click();
	await calendar.part('title').click();
	for (const name of ['2020', 'February 2020', 'Saturday, February 29, 2020']) {
		await page.getByRole('gridcell', { name, exact: true }).click();
	}
	expect(await calendar.prop('value')).toBe('2020-02-29');
	await button.click();
	await button.click();
	await expect(page.getByRole('dialog')).toHaveCount(0);

	await page.setViewportSize({ width: 360, height: 700 });
	await button.click();
	await expect(page.locator('dialog:modal [data-selected]')).toBeFocused();
	await cell(page, '2020-02-03').click();
	await expect(button).toBeFocused();
	expect(await calendar.prop('value')).toBe('2020-02-03');
});

test('times, presets, marks, snippets and bad props', async ({ calendar, page }) => {
	await calendar.mount(
		(daytide, log) => ({
			inline: true,
			granularity: 'datetime',
			value: undefined,
			min: '2026-05-10T15:30',
			holidays: [{ date: '05-25', label: 'Whit Monday' }],
			getBadge: (date) =>
				date === '2026-05-20' ? Array(5).fill({ color: 'red', label: 'Talk' }) : [],
			presets: daytide.builtInPresets,
			onpick: log('pick'),
			onchange: log('change')
		}),
		{ component }
	);
	await cell(page, '2026-05-10').click();
	await cell(page, '2026-05-10').click();
	expect(await calendar.calls('pick')).toHaveLength(2);
	expect(await calendar.calls('change')).toEqual([['2026-05-10T15:30']]);
	await page.getByLabel('hour').selectOption('9 AM');
	await expect(page.getByLabel('hour')).toHaveValue('15');
	await page.getByLabel('hour').selectOption('6 PM');
	expect(await calendar.prop('value')).toBe('2026-05-10T18:30');
	await expect(cell(page, '2026-05-25')).toHaveAccessibleName(/Whit Monday/);
	await expect(cell(page, '2026-05-20')).toContainText('+2');

	await calendar.set({ mode: 'range', granularity: 'day', value: null });
	await page.getByRole('button', { name: 'This month' }).click();
	await page.getByRole('button', { name: 'Last month' }).click();
	await expect(page.getByRole('status')).toContainText('The earliest is');
	expect(await calendar.prop('value')).toEqual({ start: '2026-05-10', end: '2026-05-31' });

	await calendar.set(() => {
		const snippet = (write) =>
			window.harness.createRawSnippet((...values) => ({
				render: () => `<b>${write(...values.map((read) => read()))}</b>`
			}));
		return {
			day: snippet((date, { selected }) => `${date.slice(8)}${selected ? '!' : ''}`),
			monthHeader: snippet((date) => `m${date}`),
			weekdayHeader: snippet((weekday) => `w${weekday}`),
			footer: snippet(({ end }) => `to ${end}`),
			max: 'soon'
		};
	});
	await expect(calendar.part('picker')).toContainText(/m2026-05-01.*w1.*09\s*10!.*to 2026-05-31/s);
	await expect(page.getByRole('alert')).toContainText('max "soon" is not an ISO date');
});

test('a Persian month runs from right to left', async ({ calendar, page }) => {
	await calendar.mount(
		{ inline: true, autofocus: true, locale: 'fa-IR', value: '2026-03-20' },
		{ component }
	);
	await press(page, 'ArrowLeft Enter');
	await expect(calendar.part('day').first()).toHaveText('۱');
	await expect(calendar.part('day').first()).toBeFocused();
	expect(await calendar.prop('value')).toBe('2026-03-21');
});

test('axe finds nothing, in place or in the open dialog', async ({ calendar, page }) => {
	await expectSoundEverywhere(calendar, component, {
		inline: true,
		months: 2,
		mode: 'range',
		granularity: 'datetime',
		required: true,
		min: '2026-05-05',
		value: { start: '2026-05-11T09:00', end: '2026-05-15T10:00' },
		holidays: [{ date: '05-25', label: 'Whit Monday', important: true }]
	});
	await page.setViewportSize({ width: 900, height: 700 });
	await calendar.mount({ value: '2026-05-20' }, { component });
	await page.getByRole('textbox').click();
	await expect(page.getByRole('dialog')).toBeVisible();
	await expect(page.getByRole('textbox')).toBeFocused();
	expect(await axeViolations(page, '#wrapper')).toEqual([]);
});

test('a disabled fieldset takes no picks', async ({ calendar, page }) => {
	await calendar.mount({ inline: true, value: '2026-05-13' }, { component });
	await calendar.part('picker').evaluate((picker) => {
		const fieldset = Object.assign(document.createElement('fieldset'), { disabled: true });
		picker.before(fieldset);
		fieldset.append(picker);
	});
	await cell(page, '2026-05-20').click({ force: true });
	await press(page, 'ArrowRight Enter');
	expect(await calendar.prop('value')).toBe('2026-05-13');
});

test('a range typed end first says so, and leaves the value', async ({ calendar, page }) => {
	await calendar.mount({ mode: 'range', value: null }, { component });
	await page.getByRole('textbox').fill('05/09/2026 – 05/05/2026');
	await press(page, 'Enter');
	await expect(page.getByRole('alert')).toHaveText('Must end after it starts');
	expect(await calendar.prop('value')).toBeNull();
});

test('a pick outlasts props that are spread anew, but not a binding that refuses it', async ({
	calendar,
	page
}) => {
	await calendar.mount({ given: { value: '2026-05-11' } }, { component: 'SpreadPicker' });
	const [spread, bound] = [page.getByTestId('spread'), page.getByTestId('bound')];
	const expectPicked = (picker, date) =>
		expect(picker.locator('[aria-selected=true]')).toHaveAttribute('data-date', date);

	await cell(spread, '2026-05-20').click();
	await calendar.set({ given: { value: '2026-05-11', min: '2026-05-02' } });
	await expectPicked(spread, '2026-05-20');
	await calendar.set({ given: { value: '2026-05-12' } });
	await expectPicked(spread, '2026-05-12');

	await cell(bound, '2026-05-20').click();
	await cell(bound, '2026-05-23').click();
	await expectPicked(bound, '2026-05-20');
});

test('both arrows stay in the first line when months are stacked', async ({ calendar }) => {
	for (const dir of ['ltr', 'rtl'])
		for (const width of [300, 700]) {
			const style = `width: ${width}px`;
			await calendar.mount({ inline: true, months: 2, dir, style }, { component });
			const [prev, next] = await Promise.all(
				['prev', 'next'].map((name) => calendar.part(name).boundingBox())
			);
			expect(next.y).toBe(prev.y);
			expect(Math.abs(next.x - prev.x)).toBeGreaterThan(width - 60);
		}
});
