import ICAL from 'ical.js';
import { expect } from 'vitest';
import { dayToIso, localDay } from '../../src/lib/core/day.js';
import { parseICal } from '../../src/lib/ical.js';
import { expandEvents } from '../../src/lib/recurrence/expand.js';

/** A calendar around some lines. */
export const file = (...parts) =>
	['BEGIN:VCALENDAR', ...parts.flat(), 'END:VCALENDAR', ''].join('\r\n');
/** The lines of a VEVENT with the UID `u`. */
export const event = (...lines) => ['BEGIN:VEVENT', 'UID:u', ...lines, 'END:VEVENT'];
const YEAR = { start: new Date('2026-01-01'), end: new Date('2027-01-01') };
/** Parses with floating times in UTC. */
export const read = (source) => parseICal(source, { timezone: 'UTC' });

/** A file's occurrences in 2026, each as its start, end and title. */
export function shown(source, timezone = 'UTC') {
	const onerror = (error) => expect.unreachable(error.message);
	return expandEvents(read(source).events, YEAR, { timezone, onerror }).map((item) =>
		[item.start, item.end]
			.map((date) => (item.allDay ? dayToIso(localDay(date)) : date.toISOString()).slice(5, 16))
			.concat(item.title || [])
			.join(' ')
	);
}

/** The lines of a VTIMEZONE with two yearly rules. */
export function zone(tzid, standard, daylight, spring, autumn) {
	const part = (name, from, to, time, rule) =>
		`BEGIN:${name} DTSTART:16010101T${time} TZOFFSETFROM:${from} TZOFFSETTO:${to} RRULE:FREQ=YEARLY;${rule} END:${name}`.split(
			' '
		);
	return [
		'BEGIN:VTIMEZONE',
		`TZID:${tzid}`,
		...part('STANDARD', daylight, standard, '030000', autumn),
		...part('DAYLIGHT', standard, daylight, '020000', spring),
		'END:VTIMEZONE'
	];
}

/** The names of the properties and alarms that ical.js finds in an event or task of one file, but not of another. */
export function lostProperties(before, after) {
	const itemsOf = (text) =>
		ICAL.parse(text)[2]
			.filter(([name]) => name !== 'vtimezone')
			.map(([, properties, children]) =>
				[...properties, ...children].map(([name, details, ...rest]) =>
					JSON.stringify([name, Object.entries(details).sort(), rest])
				)
			);
	const candidates = itemsOf(after);
	// Each is compared with the one that is most like it.
	const lost = itemsOf(before).flatMap((lines) =>
		candidates
			.map((other) => lines.filter((line) => !other.includes(line)))
			.reduce((fewest, missing) => (missing.length < fewest.length ? missing : fewest), lines)
	);
	return [...new Set(lost.map((line) => JSON.parse(line)[0]))].sort();
}
