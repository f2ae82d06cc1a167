import { expect, test } from 'vitest';
import { dayFromParts } from '../core/day.js';
import { Formats } from '../core/formats.js';
import { Notation } from './notation.js';
import { writePoint } from './points.js';

const read = (locale, text, granularity, mode) =>
	new Notation(new Formats(locale), granularity, dayFromParts(2026, 5, 13))
		.read(text, mode)
		?.map((point) => writePoint(point, granularity))
		.join();

test.each([
	['9-9pm', '09:00,21:00'],
	['10-2am', '22:00,02:00'],
	['12:05 – 12:50 AM', '00:05,00:50'],
	['02:00 - 04:00 PM', '14:00,16:00'],
	['09:00 - 5pm', '09:00,17:00'],
	['13:00 - 2am', '13:00,02:00']
])('in "%s", the end with no AM or PM is within twelve hours of the other', (text, expected) => {
	expect(read('en-US', text, 'time', 'range')).toBe(expected);
});

test.each([
	['sv', '1/6'],
	['sv', '06-01'],
	['zh-HK', '6月1日'],
	['zh-HK', '26年6月1日'],
	['zh-HK', '1/6'],
	['ja', '6/1'],
	['en-US', '6/1']
])('%s reads "%s", whose order may not be that of its field, as 1 June', (locale, text) => {
	expect(read(locale, text, 'day', 'single')).toBe('2026-06-01');
});

test.each([
	['en-US', 'May 1-15', undefined],
	['en-US', '5/20-25', undefined],
	['de', '10.-12.05.', undefined],
	['en-US', '20-May-26', '2026-05-20'],
	['en-US', '5-20', '2026-05-20']
])('where no range is asked for, %s reads "%s" as %s', (locale, text, expected) => {
	for (const mode of ['single', 'multiple']) expect(read(locale, text, 'day', mode)).toBe(expected);
});
