import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test, vi } from 'vitest';
import { getZone } from '../../core/zone.js';
import { expandEvents } from '../../recurrence/expand.js';
import { parseICal } from '../read/parse.js';
import { contentLine, lineText } from '../format/serialize.js';
import { toICal } from './calendar.js';

const RANGE = { start: new Date('2026-01-01'), end: new Date('2028-01-01') };
const theirs = (text) => new ICAL.Component(ICAL.parse(text));
const shown = (events) =>
	expandEvents(events, RANGE, { timezone: 'Asia/Tokyo' }).map(
		({ timezone, id, seriesId, originalStart, allDay, ical, ...rest }) => ({
			...rest,
			allDay: !!allDay
		})
	);

test('any text stays text, in lines of at most 75 octets, for both readers', () => {
	const piece = fc.constantFrom(
		'ż',
		'😀',
		'\\',
		'n',
		';',
		',',
		':',
		'"',
		' ',
		'\n',
		'\nEND:VEVENT\n',
		'word'
	);
	fc.assert(
		fc.property(fc.array(piece, { maxLength: 90, size: 'max' }), (pieces) => {
			const text = `a${pieces.join('')}z`;
			const fields = {
				id: text,
				title: text,
				description: text,
				location: text,
				subtitle: text,
				category: text,
				tags: [text]
			};
			const written = toICal([{ ...fields, color: text, status: text, start: '2026-05-12' }], {
				name: text
			});
			for (const line of written.split('\r\n')) {
				expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
				expect(line.isWellFormed() && !/[\r\n]/.test(line)).toBe(true);
			}
			expect(parseICal(written)).toMatchObject({ events: [fields], warnings: [], name: text });
			const events = theirs(written).getAllSubcomponents('vevent');
			expect(events.map((event) => event.getFirstPropertyValue('summary'))).toEqual([text]);
		}),
		{ seed: 6, numRuns: 60 }
	);
});

test('a parameter cannot end itself or its line', () => {
	const name = 'A "B";\nROLE=CHAIR:^';
	const property = ICAL.Property.fromString(
		lineText(contentLine('ATTENDEE', 'mailto:a@example.com', { CN: name }))
	);
	expect(property.toJSON()).toEqual([
		'attendee',
		{ cn: name },
		'cal-address',
		'mailto:a@example.com'
	]);
});

const series = {
	id: 's',
	title: 'Stand-up',
	start: '2026-03-16T09:00',
	end: '2026-03-16T09:15',
	timezone: 'Europe/Paris',
	location: 'Room 4',
	color: '#e11d48',
	tags: ['a', 'b'],
	rrule: 'FREQ=WEEKLY;COUNT=5',
	overrides: {
		'2026-03-23T08:00:00.000Z': null,
		'2026-03-30T07:00:00.000Z': { start: '2026-03-31T10:00', title: 'Moved', status: 'tentative' },
		'2026-04-06T07:00:00.000Z': { start: '2026-04-07', location: undefined },
		'2026-05-15T07:00:00.000Z': {}
	}
};

test.each([
	{},
	{ rrule: 'FREQ=WEEKLY;BYDAY=WE;INTERVAL=2;COUNT=3' },
	{ rrule: ['FREQ=WEEKLY;BYDAY=WE;COUNT=3', 'FREQ=MONTHLY;BYDAY=1FR;COUNT=2'] },
	{ rrule: 'FREQ=DAILY;COUNT=30;UNTIL=20260320' },
	{ rrule: 'FREQ=DAILY;COUNT=3;UNTIL=20260420' },
	{ rrule: 'FREQ=DAILY;UNTIL=20260101' },
	{ rrule: 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30' },
	{ rrule: undefined },
	{ start: '2026-03-16', end: '2026-03-18', overrides: { '2026-03-23': null, '2026-03-25': {} } },
	{ start: '2026-10-25T01:30Z', end: '2026-10-25T02:30Z', overrides: undefined },
	{
		start: '2026-03-27T02:30',
		end: '2026-03-27T03:00',
		rrule: 'FREQ=DAILY;COUNT=4',
		overrides: { '2026-03-29T01:30:00.000Z': null }
	}
])('a series with %j comes back the same', (change) => {
	const events = [{ ...series, ...change }];
	const back = parseICal(toICal(events));
	expect(back.warnings).toEqual([]);
	expect(shown(back.events)).toEqual(shown(events));
});

test('ical.js finds the same occurrences', () => {
	const [master, ...exceptions] = theirs(toICal([series])).getAllSubcomponents('vevent');
	const event = new ICAL.Event(master, { exceptions });
	const found = [];
	for (let walk = event.iterator(), time; (time = walk.next());) {
		const { startDate, item } = event.getOccurrenceDetails(time);
		found.push([+startDate.toJSDate(), item.summary]);
	}
	expect(found).toEqual(shown([series]).map(({ start, title }) => [+start, title]));
});

test.each([
	'America/New_York',
	'Australia/Lord_Howe',
	'Africa/Casablanca',
	'Africa/Cairo',
	'America/Santiago',
	'Asia/Jerusalem',
	'Asia/Kolkata'
])('the VTIMEZONE of %s is right from 1996 to 2100', (timezone) => {
	const text = toICal([{ id: 's', start: '1996-01-01T12:00', timezone, rrule: 'FREQ=DAILY' }]);
	const written = new ICAL.Timezone(theirs(text).getFirstSubcomponent('vtimezone'));
	const wrong = [];
	for (let wall = Date.UTC(2100, 11, 1, 12); wall > Date.UTC(1996, 0); wall -= 5 * 86_400_000) {
		const time = ICAL.Time.fromJSDate(new Date(wall), true);
		if (wall - written.utcOffset(time) * 1000 !== getZone(timezone).fromWall(wall))
			wrong.push(String(time));
	}
	expect(wrong).toEqual([]);
});

test('an event that cannot be written is reported, and the rest are written', () => {
	const errors = [];
	const text = toICal([{ ...series, id: 'bad', rrule: 'FREQ=DAILY\nATTENDEE:x' }, series], {
		now: new Date(0),
		onerror: ({ message }) => errors.push(message)
	});
	expect(errors).toEqual([expect.stringMatching(/"bad".*ATTENDEE/)]);
	expect(parseICal(text).events.map(({ id }) => id)).toEqual(['s']);
	expect(text).toContain('DTSTAMP:19700101T000000Z');
});

const ENDED = 'FREQ=DAILY;UNTIL=20260101T000000Z';

test('a series with no occurrence is not written', () => {
	expect(toICal([{ ...series, rrule: ENDED, overrides: undefined }])).not.toContain('VEVENT');
});

test('a series with one date and no rule is written as a single event', () => {
	const overrides = { '2026-05-15T07:00:00.000Z': { title: 'Once' } };
	const events = [{ ...series, rrule: ENDED, overrides }];
	expect(toICal(events)).not.toMatch(/RDATE|EXDATE|RECURRENCE-ID/);
	expect(shown(parseICal(toICal(events)).events)).toEqual(shown(events));
});

test.each([
	[{ overrides: { '2026-05-20T10:00:00.000Z': {} } }, ['2026-05-13', '2026-05-20']],
	[
		{
			rrule: 'FREQ=WEEKLY;BYDAY=FR;UNTIL=20260514',
			overrides: { '2026-05-13': {}, '2026-05-20': {} }
		},
		['2026-05-13', '2026-05-20']
	],
	[
		{ rrule: ENDED, overrides: { '2026-05-01T10:00:00.000Z': {}, '2026-05-20T10:00:00.000Z': {} } },
		['2026-05-01', '2026-05-20']
	]
])('a series that no rule carries has the same dates for both readers: %j', (fields, dates) => {
	const written = toICal([
		{ id: 'a', title: 'A', start: '2026-05-13T10:00Z', timezone: 'UTC', ...fields }
	]);
	expect(written).not.toContain('EXDATE');
	const starts = dates.map((date) => new Date(`${date}T10:00Z`));
	expect(shown(parseICal(written).events).map(({ start }) => start)).toEqual(starts);
	const walk = new ICAL.Event(theirs(written).getFirstSubcomponent('vevent')).iterator();
	const read = [];
	for (let next; (next = walk.next());) read.push(next.toJSDate());
	expect(read).toEqual(starts);
});

test('a removed date that the rule does not give is not written', () => {
	const overrides = { '2026-03-17': null, '2026-03-23': null };
	expect(toICal([{ ...series, overrides }]).match(/^EXDATE.*/gm)).toEqual([
		'EXDATE;TZID=Europe/Paris:20260323T090000'
	]);
});

test.each([
	['FREQ=HOURLY;COUNT=999999999;UNTIL=99991231T000000Z', 'FREQ=HOURLY;UNTIL=99991231T000000Z'],
	['FREQ=SECONDLY;COUNT=999999999;UNTIL=99991231T000000Z', 'FREQ=SECONDLY;COUNT=999999999']
])('%s is written without listing its dates', (rrule, written) => {
	expect(toICal([{ ...series, rrule, overrides: undefined }])).toContain(`RRULE:${written}\r\n`);
});

test('a series that is too much work is reported by its id, and the rest are written', () => {
	const never = (second) => `FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30;BYSECOND=${second}`;
	const rrule = Array.from({ length: 60 }, (_, second) => never(second));
	const onerror = vi.fn();
	const text = toICal([{ ...series, id: 'heavy', rrule }, series], { onerror });
	expect(onerror.mock.calls).toMatchObject([[{ eventId: 'heavy' }]]);
	expect(parseICal(text).events.map(({ id }) => id)).toEqual(['s']);
});

test.each(['Africa/Cairo', 'America/Santiago', 'Asia/Jerusalem', 'America/Nuuk', 'Europe/Paris'])(
	'each rule of %s names one numbered weekday, as Outlook needs',
	(timezone) => {
		const text = toICal([{ id: 's', start: '2026-01-01T12:00', timezone, rrule: 'FREQ=DAILY' }]);
		const rules = text.split('END:VTIMEZONE')[0].match(/^RRULE.*/gm);
		for (const rule of rules)
			expect(rule).toMatch(/^RRULE:FREQ=YEARLY;BYMONTH=\d+;BYDAY=(-1|[1-4])[A-Z]{2}(;UNTIL=\w+)?$/);
		expect(rules.filter((rule) => !rule.includes('UNTIL'))).toHaveLength(2);
	}
);

test('a list of dates has a rule beside it, as Outlook needs, and is read as a list again', () => {
	const text = toICal([{ id: 's', start: '2026-05-13', overrides: { '2026-05-20': {} } }]);
	expect(text).toContain('RRULE:FREQ=DAILY;COUNT=1\r\nRDATE;VALUE=DATE:20260520\r\n');
	expect(parseICal(text).events[0].rrule).toBeUndefined();
});

test('an empty calendar has a component, as RFC 5545 requires', () => {
	expect(
		theirs(toICal([]))
			.getAllSubcomponents()
			.map(({ name }) => name)
	).toEqual(['vtimezone']);
	expect(parseICal(toICal([]))).toEqual({ events: [], warnings: [] });
});

test("in a browser, a UID has the page's host unless it has a domain already", () => {
	vi.stubGlobal('location', { hostname: 'clinic.example' });
	const text = toICal([7, 'a@example.com'].map((id) => ({ id, start: '2026-05-13' })));
	vi.unstubAllGlobals();
	expect(text.match(/^UID.*/gm)).toEqual(['UID:7@clinic.example', 'UID:a@example.com']);
});
