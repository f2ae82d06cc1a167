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
		const wanted = item.occurrences.map(withLength).sort();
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
