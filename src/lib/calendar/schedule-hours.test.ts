import { expect, test } from 'vitest';
import { hoursOfEvents } from './schedule-hours.js';

const series = {
	id: 'a',
	start: '2016-01-05T10:00',
	rrule: 'FREQ=DAILY',
	timezone: 'Europe/Paris'
};

test.each(['2016-02-01', '2021-02-01', '2041-02-01'])(
	'the hours hold an occurrence that was moved on %s',
	(day) => {
		const overrides = { [`${day}T10:00`]: { start: `${day}T18:30`, end: `${day}T19:30` } };
		expect(hoursOfEvents([{ ...series, overrides }], 'Europe/Paris')).toEqual([10, 20]);
	}
);

test('the hours hold a series from another zone on both sides of its clock changes', () => {
	expect(hoursOfEvents([series], 'UTC')).toEqual([8, 10]);
});
