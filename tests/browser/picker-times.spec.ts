import { expect, test } from '../support/test.js';

const day = (time) => `2026-05-20T${time}`;

for (const [name, props, choices, expected] of [
	[
		'a new time stays in its row',
		{ mode: 'multiple', value: ['10:00'] },
		[
			['hour 2', 8],
			['minute 2', 30]
		],
		['08:30', '10:00']
	],
	[
		'a time passes another without taking it',
		{ mode: 'multiple', value: ['09:00', '10:00'] },
		[
			['hour 1', 10],
			['hour 1', 11]
		],
		['10:00', '11:00']
	],
	[
		'a range passes midnight',
		{ mode: 'range', value: null },
		[
			['hour 1', 22],
			['hour 2', 2]
		],
		{ start: '22:00', end: '02:00' }
	],
	[
		'a pushed start comes back',
		{ mode: 'range', granularity: 'datetime', value: { start: day('14:00'), end: day('18:00') } },
		[
			['hour 2', 5],
			['hour 2', 17]
		],
		{ start: day('14:00'), end: day('17:00') }
	]
] as const) {
	test(`in the time lists, ${name}`, async ({ calendar, page }) => {
		await calendar.mount(
			{ inline: true, granularity: 'time', ...props },
			{ component: 'DatePicker' }
		);
		for (const [list, value] of choices) await page.getByLabel(list).selectOption(`${value}`);
		expect(await calendar.prop('value')).toEqual(expected);
	});
}

for (const value of [null, { start: '2026-05-04T10:00', end: '2026-05-06T12:00' }]) {
	test(`a range goes day, time, day, time, ${value ? 'over another' : 'from none'}`, async ({
		calendar,
		page
	}) => {
		await calendar.mount(
			{ inline: true, mode: 'range', granularity: 'datetime', months: 2, value },
			{ component: 'DatePicker' }
		);
		await calendar.day('2026-06-20').click();
		await page.getByLabel('hour 1').selectOption('9');
		await page.getByLabel('minute 1').selectOption('30');
		await calendar.day('2026-06-22').click();
		await page.getByLabel('hour 2').selectOption('17');
		await page.getByLabel('minute 2').selectOption('0');
		expect(await calendar.prop('value')).toEqual({
			start: '2026-06-20T09:30',
			end: '2026-06-22T17:00'
		});
		await expect(calendar.part('title')).toHaveText(['May 2026', 'June 2026']);
	});
}

test('a right-to-left field keeps a Latin AM and PM beside their times', async ({
	calendar,
	page
}) => {
	const value = { start: '09:00', end: '17:00' };
	await calendar.mount(
		{ locale: 'ur', mode: 'range', granularity: 'time', value },
		{ component: 'DatePicker' }
	);
	await expect(page.getByRole('textbox')).toHaveCSS('direction', 'ltr');
	await calendar.set({ locale: 'ar-EG' });
	await expect(page.getByRole('textbox')).toHaveCSS('direction', 'rtl');
});
