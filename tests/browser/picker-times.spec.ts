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
