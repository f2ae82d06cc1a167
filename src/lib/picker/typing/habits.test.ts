import { expect, test } from 'vitest';
import { read } from '../../../../tests/support/typed-dates.js';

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
	['08:00 - 9pm', '08:00,21:00'],
	['07:30 - 10pm', '07:30,22:00'],
	['9am - 05:00', '09:00,05:00']
])('in "%s", a leading zero that the other end lacks is one of 24 hours', (text, expected) => {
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

test.each([
	['da', '20.5. 14.15', 'single', '2026-05-20T14:15'],
	['fi', '20.5. klo 9.15', 'single', '2026-05-20T09:15'],
	['de', '20. Mai 14.15', 'single', '2026-05-20T14:15'],
	['fi', '20.5.2026 9.30–10.10', 'range', '2026-05-20T09:30,2026-05-20T10:10'],
	['da', '20.5. 14.15 - 21.5. 10.10', 'range', '2026-05-20T14:15,2026-05-21T10:10'],
	['en-GB', '20.05 to 22.05', 'range', '2026-05-20T00:00,2026-05-22T00:00'],
	['de', '20.05 - 22.05', 'range', '2026-05-20T00:00,2026-05-22T00:00'],
	['de', '20.05 bis 22.05', 'range', '2026-05-20T00:00,2026-05-22T00:00'],
	['de', '20.5. 9.30 bis 10.10', 'range', '2026-05-20T09:30,2026-05-20T10:10'],
	['it', '20 agosto 14.15', 'single', '2026-08-20T14:15']
])('%s tells the dots of a time from those of a date in "%s"', (locale, text, mode, expected) => {
	expect(read(locale, text, 'datetime', mode)).toBe(expected);
});

test.each([
	['en-GB', 'from 1 March until 5 March'],
	['en-US', 'March 1 through 5'],
	['de', 'vom 1.3. bis 5.3.2026'],
	['de', 'So 1.3. bis Do 5.3.'],
	['de', 'So 1.3. - Do 5.3.'],
	['fr', 'du 1er au 5 mars 2026'],
	['es', 'del 1 al 5 de marzo'],
	['it', 'dal 1 al 5 marzo'],
	['pt', 'de 1 até 5 de março'],
	['nl', 'van zo 1 maart tot do 5 maart'],
	['pl', 'od 1.03 do 5.03'],
	['zh', '3月1日至3月5日']
])('%s reads the words of "%s" as a range, and as no single day', (locale, text) => {
	expect(read(locale, text, 'day', 'range')).toBe('2026-03-01,2026-03-05');
	expect(read(locale, text)).toBeUndefined();
});
