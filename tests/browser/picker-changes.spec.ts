import { expect, test } from '../support/test.js';

const component = 'DatePicker';

test('a first end that becomes disabled is let go', async ({ calendar }) => {
	await calendar.mount({ inline: true, mode: 'range', value: null }, { component });
	await calendar.day('2026-05-20').click();
	await calendar.set({ disabledDates: ['2026-05-20'] });
	for (const day of [22, 24]) await calendar.day(`2026-05-${day}`).click({ force: true });
	expect(await calendar.prop('value')).toEqual({ start: '2026-05-22', end: '2026-05-24' });
});
