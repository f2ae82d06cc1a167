import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { dayToIso, localDay } from '../../src/lib/core/day.js';
import { parseICal, toICal } from '../../src/lib/ical.js';
import { expandEvents } from '../../src/lib/recurrence/expand.js';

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

function throughICal(events) {
	const text = toICal(events, { onerror: fail });
	expect(ICAL.parse(text)[0]).toBe('vcalendar');
	const back = parseICal(text, { timezone: 'Asia/Tokyo' });
	expect(back.warnings).toEqual([]);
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
			return void expect(throughICal(events)).toHaveLength(1);
		}
		const wanted = [
			...item.occurrences.map(withLength),
			...(MISSED_BY_REFERENCE[file] ?? [])
		].sort();
		expect(warnings).toEqual([]);
		expect(occurrences(events, item).sort()).toEqual(wanted);
		expect(occurrences(throughICal(events), item).sort()).toEqual(wanted);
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
