import fc from 'fast-check';
import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import {
	event,
	file,
	lostProperties,
	read,
	shown,
	zone
} from '../../../../tests/support/ical-files.js';
import { eventToWire } from '../../adapters/wire.js';
import { getZone } from '../../core/zone.js';
import { editSeries } from '../../recurrence/edit-series.js';
import { expandEvents } from '../../recurrence/expand.js';
import { parseICal } from '../read/parse.js';
import { toICal } from './calendar.js';

const UTC = getZone('UTC');
const NOW = new Date('2026-09-01');
const YEAR = { start: new Date('2026-01-01'), end: new Date('2027-01-01') };
const EUROPE = ['BYMONTH=3;BYDAY=-1SU', 'BYMONTH=10;BYDAY=-1SU'];
const ALARM = [
	'BEGIN:VALARM',
	'ACTION:DISPLAY',
	'DESCRIPTION:Soon',
	'TRIGGER;RELATED=END:-PT5M',
	'END:VALARM'
];
const DETAILS = [
	'DTSTAMP:20260101T000000Z',
	'LAST-MODIFIED:20260101T000000Z',
	'SEQUENCE:4',
	'SUMMARY;LANGUAGE=de:Runde',
	'DESCRIPTION:Secret',
	'X-ALT-DESC;FMTTYPE=text/html:<b>Secret</b>',
	'LOCATION:',
	'CLASS:CONFIDENTIAL',
	'URL:https://example.com/?a=1,2',
	'ORGANIZER;CN="Li, Bo":MAILTO:bo@example.com',
	'ATTENDEE;ROLE=CHAIR;PARTSTAT=ACCEPTED;CN=Ada:mailto:ada@example.com',
	'ATTENDEE;CUTYPE=ROOM;CN=Hall;MEMBER="mailto:a@example.com","mailto:b@example.com":urn:uuid:1',
	'X-TICKET;X-KIND=bug:7',
	...ALARM
];
const meeting = file(
	zone('W. Europe Standard Time', '+0100', '+0200', ...EUROPE),
	event(
		'DTSTART;TZID=W. Europe Standard Time;X-NOTE=1:20260316T090000',
		'DURATION:PT1H',
		'RRULE:FREQ=WEEKLY;COUNT=5',
		'EXDATE;TZID=W. Europe Standard Time:20260323T090000',
		...DETAILS
	),
	event(
		'RECURRENCE-ID:20260406T070000Z',
		'DTSTART;TZID=Asia/Tokyo:20260406T180000',
		'DTEND;TZID=Asia/Dubai:20260406T150000',
		'SUMMARY:Abroad',
		'PRIORITY:1'
	)
);

/** Writes events after they have been through JSON, as in a database, and unfolds the lines. */
function write(events, options) {
	const stored = JSON.parse(JSON.stringify(events.map((item) => eventToWire(item, UTC))));
	const onerror = (error) => expect.unreachable(error.message);
	return toICal(stored, { now: NOW, onerror, ...options }).replaceAll('\r\n ', '');
}
const veventsOf = (text) =>
	text
		.split('BEGIN:VEVENT\r\n')
		.slice(1)
		.map((part) => part.split('\r\n'));
const edited = (text, patch) => veventsOf(write([{ ...read(text).events[0], ...patch }]))[0];

function editOccurrence(index, patch, scope) {
	const [series] = read(meeting).events;
	const { kept, added } = editSeries(
		series,
		expandEvents([series], YEAR)[index],
		patch,
		scope,
		UTC
	);
	return added ? [kept, { ...added, id: 'rest' }] : [kept];
}

test('links and participants become fields', () => {
	const [{ url, organizer, attendees }] = read(meeting).events;
	expect({ url, organizer, attendees }).toEqual({
		url: 'https://example.com/?a=1,2',
		organizer: { name: 'Li, Bo', email: 'bo@example.com' },
		attendees: [{ name: 'Ada', email: 'ada@example.com', status: 'accepted' }, { name: 'Hall' }]
	});
	expect(
		read(file(event('DTSTART:20260105', 'URL:javascript:alert(1)'))).events[0].url
	).toBeUndefined();
});

test('an unedited event comes back with every line, and stays so', () => {
	const written = write(read(meeting).events);
	expect(lostProperties(meeting, written)).toEqual([]);
	expect(shown(written)).toEqual(shown(meeting));
	expect(write(read(written).events)).toBe(written);
});

describe('after an edit', () => {
	test('only what was changed differs, and the revision goes up', () => {
		const written = write(editOccurrence(0, { title: 'Kreis' }, 'all'));
		expect(lostProperties(meeting, written)).toEqual([
			'dtstamp',
			'last-modified',
			'sequence',
			'summary'
		]);
		expect(veventsOf(written)[0]).toEqual(
			expect.arrayContaining([
				'SUMMARY;LANGUAGE=de:Kreis',
				'SEQUENCE:5',
				'DTSTAMP:20260901T000000Z'
			])
		);
	});

	test('no line still holds a description or a person that was removed', () => {
		const attendees = [{ name: 'Hall', status: 'declined' }, { email: 'c d@example.com' }];
		const lines = edited(meeting, { description: undefined, attendees });
		expect(lines.join()).not.toMatch(/Secret|ada@/);
		expect(lines.filter((line) => line.startsWith('ATTENDEE'))).toEqual([
			'ATTENDEE;CN=Hall;PARTSTAT=DECLINED;CUTYPE=ROOM;MEMBER="mailto:a@example.com","mailto:b@example.com":urn:uuid:1',
			'ATTENDEE:mailto:c%20d@example.com'
		]);
	});

	test('a moved occurrence has the alarm and the people of its series, and others keep their own', () => {
		const [, moved, abroad] = veventsOf(
			write(editOccurrence(1, { start: '2026-03-31T08:00Z' }, 'this'))
		);
		expect(moved).toEqual(
			expect.arrayContaining([
				'UID:u',
				'RECURRENCE-ID;TZID=W. Europe Standard Time:20260330T090000',
				'DTSTART;TZID=W. Europe Standard Time;X-NOTE=1:20260331T100000',
				'DURATION:PT1H',
				...DETAILS.slice(3)
			])
		);
		expect(abroad).toEqual(
			expect.arrayContaining([
				'DTSTART;TZID=Asia/Tokyo:20260406T180000',
				'DTEND;TZID=Asia/Dubai:20260406T150000',
				'PRIORITY:1'
			])
		);
		expect(abroad).not.toContain('BEGIN:VALARM');
	});

	test('both halves of a split keep everything, and the second has a UID of its own', () => {
		const halves = editOccurrence(1, { start: '2026-03-30T09:00Z' }, 'following');
		const [head, tail] = veventsOf(write(halves, { uidDomain: 'example.com' }));
		expect([head[0], tail[0]]).toEqual(['UID:u', 'UID:rest@example.com']);
		for (const lines of [head, tail])
			expect(lines).toEqual(expect.arrayContaining(DETAILS.slice(3)));
		const startsOf = (events) => expandEvents(events, YEAR).map(({ start }) => start);
		expect(startsOf(read(write(halves)).events)).toEqual(startsOf(halves));
	});

	test('occurrences that are written one by one are single events', () => {
		const written = write(expandEvents(read(meeting).events, YEAR));
		expect(shown(written)).toEqual(shown(meeting));
		expect(veventsOf(written).flat().join()).not.toMatch(/RRULE|EXDATE|RECURRENCE-ID|UID:u,/);
	});

	test("Outlook's all-day mark follows the event", () => {
		const text = file(event('DTSTART;VALUE=DATE:20260105', 'X-MICROSOFT-CDO-ALLDAYEVENT:TRUE'));
		const timed = { allDay: false, start: '2026-01-05T00:00Z', end: '2026-01-06T00:00Z' };
		expect(edited(text, timed)).toContain('X-MICROSOFT-CDO-ALLDAYEVENT:FALSE');
	});

	test('a rule that could not be followed stays until the event gets another', () => {
		const rule = 'RRULE:RSCALE=HEBREW;FREQ=YEARLY';
		const text = file(event('DTSTART;VALUE=DATE:20260105', rule));
		expect(edited(text, { start: '2026-01-06', end: '2026-01-07' })).toContain(rule);
		expect(edited(text, { rrule: 'FREQ=DAILY' })).not.toContain(rule);
	});

	test('any edit of any series gives a file with the same occurrences', () => {
		const patch = fc.record(
			{
				title: fc.constant('New'),
				start: fc.constantFrom('2026-03-17T10:00Z', '2026-03-31', '2026-04-06T07:00Z')
			},
			{ requiredKeys: [] }
		);
		const edit = fc.tuple(fc.nat(), fc.option(patch), fc.constantFrom('this', 'following', 'all'));
		const describeAll = (events) =>
			expandEvents(events, YEAR)
				.map(({ start, end, title, attendees }) => JSON.stringify([start, end, title, attendees]))
				.sort();
		fc.assert(
			fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
				let { events } = read(meeting);
				for (const [step, [index, change, scope]] of edits.entries()) {
					const all = expandEvents(events, YEAR).filter(({ seriesId }) => seriesId);
					const occurrence = all[index % all.length];
					if (!occurrence) return;
					const series = events.find(({ id }) => id === occurrence.seriesId);
					const { kept, added } = editSeries(series, occurrence, change, scope, UTC);
					events = [
						...events.filter((item) => item !== series),
						kept,
						added && { ...added, id: `part${step}` }
					].filter(Boolean);
					const back = read(write(events)).events;
					expect(describeAll(back)).toEqual(describeAll(events));
					events = back;
				}
			}),
			{ seed: 5, numRuns: 150 }
		);
	});
});

describe('zones', () => {
	const later = { start: '2026-07-07T10:00Z', end: '2026-07-07T10:00Z' };

	test.each([
		['floating', [], 'DTSTART:20260706T120000', 'DTSTART:20260707T100000'],
		[
			"the calendar's",
			['X-WR-TIMEZONE:Asia/Tokyo'],
			'DTSTART:20260706T120000',
			'DTSTART:20260707T190000'
		],
		[
			'IANA',
			[],
			'DTSTART;TZID=Asia/Tokyo:20260706T120000',
			'DTSTART;TZID=Asia/Tokyo:20260707T190000'
		],
		['unknown', [], 'DTSTART;TZID=Mars:20260706T120000', 'DTSTART;TZID=Mars:20260707T100000'],
		[
			"the file's own",
			zone('Odd', '+0110', '+0220', ...EUROPE),
			'DTSTART;TZID=Odd:20260706T120000',
			'DTSTART;TZID=Odd:20260707T122000'
		]
	])('a time in a zone that is %s stays in it when it is moved', (_, head, before, after) => {
		const [item] = read(file(head, event(before))).events;
		expect(write([item])).toContain(`${before}\r\n`);
		const written = write([{ ...item, ...later }]);
		expect(written).toContain(`${after}\r\n`);
		expect(shown(written)).toEqual(['07-07T10:00 07-07T10:00']);
	});

	test('events from files that disagree on a name or on X-WR-TIMEZONE keep their times', () => {
		const from = (id, ...parts) => ({ ...read(file(...parts)).events[0], ...(id && { id }) });
		const noon = event('DTSTART;TZID=Custom:20260706T120000');
		const events = [
			from('', zone('Custom', '+0100', '+0200', ...EUROPE), noon),
			from('b', zone('Custom', '+0200', '+0300', ...EUROPE), noon),
			from('c', 'X-WR-TIMEZONE:Asia/Tokyo', event('DTSTART:20260706T120000'))
		];
		expect(shown(write(events)).map((text) => text.slice(6, 11))).toEqual([
			'03:00',
			'09:00',
			'10:00'
		]);
	});

	test("a new series in UTC does not repeat in an imported calendar's zone", () => {
		const { events } = read(file('X-WR-TIMEZONE:Europe/Paris', event('DTSTART:20260101')));
		const series = {
			id: 's',
			start: '2026-03-23T09:00Z',
			rrule: 'FREQ=WEEKLY;COUNT=2',
			timezone: 'UTC'
		};
		expect(shown(write([...events, series])).at(-1)).toBe('03-30T09:00 03-30T10:00');
	});
});

describe('THISANDFUTURE', () => {
	const text = file(
		event('DTSTART:20260105T090000Z', 'RRULE:FREQ=DAILY;COUNT=4', 'SUMMARY:a'),
		event(
			'RECURRENCE-ID;RANGE=THISANDFUTURE:20260107T090000Z',
			'DTSTART:20260107T110000Z',
			'SUMMARY:b'
		)
	);

	test('is joined again while its times are unchanged', () => {
		expect(lostProperties(text, write(read(text).events))).toEqual([]);
	});

	test('becomes a series of its own once they change', () => {
		const [head, tail] = read(text).events;
		const written = write([head, { ...tail, rrule: 'FREQ=DAILY;COUNT=3' }]);
		expect(
			shown(written)
				.map((line) => line.at(-1))
				.join('')
		).toBe('aabbb');
		expect(written).not.toContain('RANGE');
	});
});

test('an invitation to one occurrence stays part of its series when it is moved', () => {
	const text = file(event('RECURRENCE-ID:20260105T090000Z', 'DTSTART:20260105T090000Z'));
	expect(edited(text, { start: '2026-01-06T09:00Z', end: '2026-01-06T10:00Z' })).toEqual(
		expect.arrayContaining(['UID:u', 'RECURRENCE-ID:20260105T090000Z', 'DTSTART:20260106T090000Z'])
	);
});

test("tasks, journals and the calendar's properties come back through its ical", () => {
	const task = [
		'BEGIN:VTODO',
		'UID:t',
		'DUE;TZID=Tokyo Standard Time:20260105T090000',
		...ALARM,
		'END:VTODO'
	];
	const text = file('METHOD:PUBLISH', 'X-WR-CALDESC:Ours', task, [
		'BEGIN:VJOURNAL',
		'UID:j',
		'END:VJOURNAL'
	]);
	const written = write([], { ical: JSON.parse(JSON.stringify(read(text).ical)) });
	expect(lostProperties(text, written)).toEqual([]);
	expect(written).toMatch(/X-WR-CALDESC:Ours[^]*TZID:Tokyo Standard Time[^]*TZOFFSETTO:\+0900/);
});

test("Daytide's own fields come back", () => {
	const fields = {
		editable: false,
		privacy: 'private',
		resourceId: 'a,1',
		resourceIds: ['a,1', 'b'],
		url: '/visits/1?a=b,c',
		urlLabel: 'Record',
		timezone: 'Asia/Tokyo',
		organizer: { name: 'A "B" ^', email: 'a+b%c@example.com' },
		attendees: [{ name: 'No address', status: 'tentative' }]
	};
	const written = write([{ id: 42, start: '2026-01-05T09:00', ...fields }], {
		uidDomain: 'example.com'
	});
	expect(written).toContain('UID:42@example.com\r\n');
	expect(read(written).events).toMatchObject([{ id: '42', ...fields }]);
	expect(write(read(written).events, { uidDomain: 'other.example' })).toBe(written);
});

test.each([
	['a new event', { start: '2026-01-05', version: 3 }, 3],
	['an imported one', { ...read(meeting).events[0], version: 1 }, 4],
	['an imported one that was saved twice', { ...read(meeting).events[0], version: 3 }, 6],
	['one whose version is a hash', { ...read(meeting).events[0], version: 2 ** 40 }, 4]
])('the SEQUENCE of %s follows its version', (_, item, sequence) => {
	expect(veventsOf(write([item]))[0]).toContain(`SEQUENCE:${sequence}`);
});

test("no ical can end its event, add another, or change another's zone", () => {
	const piece = fc.constantFrom(
		...[
			'END:VEVENT',
			'BEGIN:VEVENT',
			'END:VCALENDAR',
			'BEGIN:VCALENDAR',
			'BEGIN:VALARM',
			'BEGIN:',
			'END:VALARM'
		],
		...[
			'UID:other',
			'SUMMARY:x',
			'DTSTART:20300101',
			'RRULE:FREQ=DAILY',
			'X-A;B="c:d',
			' fold',
			'a\r\nEND:VEVENT',
			5,
			null
		]
	);
	const other = { id: 'other', title: 'b', start: '2026-01-06T09:00', timezone: 'Europe/Paris' };
	fc.assert(
		fc.property(fc.array(piece, { maxLength: 8 }), (lines) => {
			const ical = {
				uid: 'a',
				lines: ['X-B;TZID=Europe/Paris:20260101T000000', ...lines],
				zones: { 'Europe/Paris': 'Asia/Tokyo' }
			};
			const written = write([{ id: 'a', title: 'a', start: '2026-01-05', ical }, other]);
			const [first, second, ...more] = new ICAL.Component(ICAL.parse(written)).getAllSubcomponents(
				'vevent'
			);
			expect([first.getAllProperties('uid').length, more]).toEqual([1, []]);
			expect(second.getFirstPropertyValue('dtstart').toJSDate()).toEqual(
				new Date('2026-01-06T08:00Z')
			);
			expect(shown(written)).toEqual(['01-05 01-06 a', '01-06T08:00 01-06T09:00 b']);
		}),
		{ seed: 2, numRuns: 200 }
	);
});

test('an event that would make a huge file is refused by its id', () => {
	const days = Array.from({ length: 300 }, (_, day) =>
		new Date(Date.UTC(2026, 0, day + 1)).toISOString().slice(0, 10)
	);
	const overrides = Object.fromEntries(days.map((day) => [day, { title: day }]));
	const errors = [];
	const huge = {
		id: 'huge',
		start: days[0],
		rrule: 'FREQ=DAILY',
		description: 'x'.repeat(500_000),
		overrides
	};
	const written = toICal([huge, { id: 'small', start: days[0] }], {
		onerror: (error) => errors.push(error)
	});
	expect(errors).toMatchObject([{ eventId: 'huge' }]);
	expect(parseICal(written).events).toMatchObject([{ id: 'small' }]);
});

test.each(['Europe/Paris', 'W. Europe Standard Time'])(
	'a series in %s with years of changed occurrences can be edited and written',
	(tzid) => {
		const changes = Array.from({ length: 2500 }, (_, index) => {
			const day = new Date(Date.UTC(2020, 0, index + 1))
				.toISOString()
				.slice(0, 10)
				.replaceAll('-', '');
			return event(
				`RECURRENCE-ID;TZID=${tzid}:${day}T100000`,
				`DTSTART;TZID=${tzid}:${day}T110000`
			);
		});
		const [series] = read(
			file(event(`DTSTART;TZID=${tzid}:20200101T100000`, 'RRULE:FREQ=DAILY'), ...changes)
		).events;
		expect(veventsOf(write([{ ...series, rrule: 'FREQ=DAILY;COUNT=3000' }]))).toHaveLength(2501);
	}
);
