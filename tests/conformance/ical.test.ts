import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dayToIso, localDay } from '../../src/lib/core/day.js';
import { parseICal, toICal } from '../../src/lib/ical.js';
import { expandEvents } from '../../src/lib/recurrence/expand.js';
import { lostProperties } from '../support/ical-files.js';

const folder = process.env.CONFORMANCE_DIR;

function fail(error) {
	throw error;
}

function occurrences(events, { from, to }) {
	const range = { start: new Date(from), end: new Date(to) };
	return expandEvents(events, range, { timezone: 'UTC', onerror: fail }).map((event) => [
		...[event.start, event.end].map((date) =>
			event.allDay ? dayToIso(localDay(date)) : date.toISOString().replace('.000', '')
		),
		event.title
	]);
}

function throughICal(events, warningCount = 0) {
	// Floating times stay floating, so they are read in the same zone again.
	const back = parseICal(toICal(events, { onerror: fail }), { timezone: 'UTC' });
	expect(back.warnings).toHaveLength(warningCount);
	return back.events;
}

// An all-day event covers at least one day, also when the file ends it on the day that it starts.
function withLength([start, end, title]) {
	const isEmptyDay = start === end && start.length === 10;
	return [start, isEmptyDay ? dayToIso(Date.parse(start) / 86_400_000 + 1) : end, title];
}

// Exchange writes UNTIL as the local midnight of the last occurrence, here 23:00 UTC on the day
// before. The library that made the expected results reads the UTC date, and so misses these.
const MISSED_BY_REFERENCE = {
	'issue_28_rrule_with_UTC_endinginZ.ics': [
		['2020-09-17', '2020-09-18', 'Refuse black bin'],
		['2020-09-24', '2020-09-25', 'Blue Recycle bin']
	]
};

// Times that RFC 5545 does not allow are written in a valid form, and the test of the occurrences
// shows that they mean the same. Of two versions of one event, only the later is kept.
const NOT_AS_READ = {
	'Germany_Holidays.ics': ['dtend', 'dtstart', 'rrule'], // no VALUE=DATE, no length, an empty rule
	'duration.ics': ['dtstart'], // no VALUE=DATE
	'end_before_start_event.ics': ['dtend', 'dtstart'],
	'issue_128_only_first_event.ics': ['rrule'], // COUNT=-1
	'issue_28_rrule_with_UTC_endinginZ.ics': ['recurrence-id', 'rrule'], // times in a series of dates
	'issue_36_recurrence_ID_format.ics': ['recurrence-id'], // the same
	'recurring_events_moved.ics': ['duration'], // beside DTEND
	'alarm_absolute_edited.ics': ['valarm'], // an earlier version
	'issue_148_ignored_exdate.ics': ['last-modified', 'sequence', 'summary'] // an earlier version
};

describe('iCalendar conformance', () => {
	if (!folder) return void test.skip('needs CONFORMANCE_DIR', () => {});

	const read = (...path) => readFileSync(join(folder, ...path));
	const expected = JSON.parse(String(read('ical', 'expected.json')));
	const files = readdirSync(join(folder, 'ical')).filter((file) => file.endsWith('.ics'));

	test.each(files)('%s, also after toICal and back', (file) => {
		const { events, warnings } = parseICal(read('ical', file), { timezone: 'UTC' });
		const item = expected[file];
		if (!item) {
			expect(warnings.map(({ message }) => message).join()).toContain('UNTL');
			return void expect(throughICal(events, 1)).toHaveLength(1);
		}
		const wanted = [
			...item.occurrences.map(withLength),
			...(MISSED_BY_REFERENCE[file] ?? [])
		].sort();
		expect(warnings).toEqual([]);
		expect(occurrences(events, item).sort()).toEqual(wanted);
		expect(occurrences(throughICal(events), item).sort()).toEqual(wanted);
	});

	test.each(files)('%s keeps all properties in a round trip, for ical.js', (file) => {
		const { events, ical, name } = parseICal(read('ical', file), { timezone: 'UTC' });
		const written = toICal(JSON.parse(JSON.stringify(events)), { ical, name, onerror: fail });
		expect(lostProperties(String(read('ical', file)), written)).toEqual(NOT_AS_READ[file] ?? []);
	});

	const cases = String(read('rrule-cases.jsonl'))
		.trim()
		.split('\n')
		.map((line) => JSON.parse(line));

	test.each(cases)('$rrule from $start in $timezone, after toICal and back', (item) => {
		const { start, timezone, rrule, starts } = item;
		const events = throughICal([{ id: 's', start, end: start, timezone, rrule }]);
		expect(occurrences(events, item).map(([at]) => at)).toEqual(starts);
	});
});
