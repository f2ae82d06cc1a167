import { expect, test } from 'vitest';
import { parseTime, readHour, readWeekdays } from './time-of-day.js';

test.each([
	['14:30', 870],
	['2:30 PM', 870],
	['2:30\u202fp.m.', 870],
	[' 14.30 ', 870],
	['14h30', 870],
	['1430', 870],
	['14:30:00', 870],
	['9', 540],
	['9am', 540],
	['12 AM', 0],
	['12:15 pm', 735],
	['24:00', 1440]
])('%j is minute %i', (text, minute) => {
	expect(parseTime(text)).toBe(minute);
});

test.each(['', 'soon', '24:01', '9:60', '13 pm', '-1:00', '12.5'])('%j is not a time', (text) => {
	expect(() => parseTime(text)).toThrow(/not a time of day/);
});

test('hours and weekdays are read, and a bad one is named', () => {
	expect([readHour(12.5, 'start'), readHour('12:30', 'start')]).toEqual([750, 750]);
	expect(() => readHour(25, 'start')).toThrow(/^start 25/);
	expect(readWeekdays([0, 1, 7], 'hideDays')).toEqual([7, 1, 7]);
	expect(() => readWeekdays(8, 'hideDays')).toThrow(/^hideDays 8/);
});
