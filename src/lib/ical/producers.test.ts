import { expect, test } from 'vitest';
import { event, file, read, shown } from '../../../tests/support/ical-files.js';

test('THISANDFUTURE moves the later dates of a list of periods', () => {
	const periods = ['08', '15', '22'].map((day) => `202606${day}T100000Z/202606${day}T110000Z`);
	const series = event(
		'DTSTART:20260608T100000Z',
		'DURATION:PT1H',
		`RDATE;VALUE=PERIOD:${periods}`
	);
	const later = event(
		'RECURRENCE-ID;RANGE=THISANDFUTURE:20260615T100000Z',
		'DTSTART:20260615T120000Z',
		'DURATION:PT2H'
	);
	expect(shown(file(series, later))).toEqual([
		'06-08T10:00 06-08T11:00',
		'06-15T12:00 06-15T14:00',
		'06-22T12:00 06-22T14:00'
	]);
});

test('an EXRULE warns, and the series shows without it', () => {
	const text = file(
		event('DTSTART:20260608', 'RRULE:FREQ=DAILY;COUNT=3', 'EXRULE:FREQ=WEEKLY;BYDAY=TU')
	);
	expect(shown(text)).toHaveLength(3);
	expect(read(text).warnings).toMatchObject([
		{ line: 6, message: expect.stringMatching(/EXRULE/) }
	]);
});

test.each(['FREQ=WEEKLY;BYDAY=;COUNT=2', 'FREQ=WEEKLY;COUNT=2;UNTIL='])(
	'an empty part of %s is no part',
	(rule) => {
		const text = file(event('DTSTART:20260608', `RRULE:${rule}`));
		expect(shown(text)).toEqual(['06-08 06-09', '06-15 06-16']);
	}
);
