import { expect, test } from 'vitest';
import { event, file, read, shown, zone } from '../../../../tests/support/ical-files.js';

const EUROPE = ['BYMONTH=3;BYDAY=-1SU', 'BYMONTH=10;BYDAY=-1SU'];
const noonIn = (tzid, ...zones) =>
	shown(file(...zones, event(`DTSTART;TZID=${tzid}:20260706T120000`)))[0].slice(6, 11);

test.each(['Europe/lisbon', 'EUROPE/LISBON', '/example.com/Europe/Lisbon'])(
	'%s follows the file, and the exact name follows IANA',
	(tzid) => {
		const zones = [
			zone('Europe/Lisbon', '+0500', '+0600', ...EUROPE),
			zone(tzid, '+0200', '+0300', ...EUROPE)
		];
		expect([noonIn(tzid, ...zones), noonIn('Europe/Lisbon', ...zones)]).toEqual(['09:00', '11:00']);
		expect(noonIn(tzid)).toBe('11:00');
	}
);

test.each([
	['Mountain Standard Time (Mexico)', '19:00'],
	['Central Asia Standard Time', '06:00'],
	['GMT+03:30', '08:30'],
	['UTC-0930', '21:30']
])('noon in %s with no VTIMEZONE is %s in UTC', (tzid, time) => {
	expect(noonIn(tzid)).toBe(time);
});

const observance = (...lines) => [
	'BEGIN:STANDARD',
	'DTSTART:00010101T000000',
	'TZOFFSETTO:+0100',
	...lines,
	'END:STANDARD'
];

test.each([
	['many rules', Array(500).fill(observance('RRULE:FREQ=YEARLY;BYMONTH=3')).flat()],
	['many dates', observance(`RDATE:${Array(10_000).fill('20200101T000000')}`)],
	['a rule for every day', observance('RRULE:FREQ=YEARLY;BYDAY=MO,TU,WE,TH,FR,SA,SU')],
	[
		'counted rules with no date',
		Array(500).fill(observance('RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30;COUNT=9')).flat()
	]
])('a VTIMEZONE with %s gives a warning, and the other events load', (_, observances) => {
	const { events, warnings } = read(
		file(
			['BEGIN:VTIMEZONE', 'TZID:Odd', ...observances, 'END:VTIMEZONE'],
			event('DTSTART;TZID=Odd:20260706T120000'),
			['BEGIN:VEVENT', 'UID:other', 'DTSTART:20260706', 'END:VEVENT']
		)
	);
	expect(events.at(-1).id).toBe('other');
	expect(warnings[0].message).toMatch(/more clock changes than any real one|too much work/);
});

test('a VTIMEZONE like no real zone places events of any number of years', () => {
	const years = Array.from({ length: 300 }, (_, index) => 2100 + index);
	const { events } = read(
		file(
			zone('Odd', '+1140', '+1150', ...EUROPE),
			...years.map((year) => ['BEGIN:VEVENT', `DTSTART;TZID=Odd:${year}0706T120000`, 'END:VEVENT'])
		)
	);
	expect(events.map(({ start }) => +start)).toEqual(
		years.map((year) => Date.UTC(year, 6, 6, 0, 10))
	);
});

test('a series that names thousands of unknown zones is left out', () => {
	const dates = Array.from(
		{ length: 3000 },
		(_, index) => `RDATE;TZID=Zone ${index}:20260706T120000`
	);
	const { events, warnings } = read(file(event('DTSTART:20260105T120000Z', ...dates)));
	expect(events).toEqual([]);
	expect(warnings[0].message).toMatch(/too much work.*the event is left out/);
});
