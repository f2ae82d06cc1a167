import { DAY_MS, dayFromParts, dayParts, weekday } from '../../core/day.js';
import type { Zone } from '../../core/zone.js';
import { modulo } from '../../recurrence/rule-times.js';
import { WEEKDAYS } from '../../recurrence/rule.js';
import { componentLines, dateTimeText, lineText, textLine } from '../format/serialize.js';

/** Clock changes that follow one rule, year after year. */
interface Observance {
	first: number;
	last: number;
	before: number;
	after: number;
	year: number;
	/** The numbers that every change's weekday has in its month, with -1 for the last. */
	weeks: number[];
}

const STEP_MS = 4 * DAY_MS;
// The zone database lists changes one by one up to 2087, and has yearly rules after that.
const SETTLED_YEAR = 2100;
// Within this many years a date falls on every weekday, which tells the fourth Sunday from the last.
const RULE_YEARS = 12;

/** The last year whose clock changes a VTIMEZONE needs for times in some years. */
export function lastYearNeeded(first: number, last: number): number {
	return Math.min(last + RULE_YEARS, Math.max(SETTLED_YEAR, first + RULE_YEARS), 9999);
}

/**
 * A VTIMEZONE with a zone's clock changes over some years, whose last rules have no end. Outlook
 * takes only rules for one numbered weekday (MS-OXCICAL), so any other is cut into runs of those.
 */
export function zoneLines(tzid: string, zone: Zone, firstYear: number, lastYear: number): string[] {
	const start = dayFromParts(firstYear, 1, firstYear > 1 ? -1 : 1) * DAY_MS;
	const offset = zone.offsetAt(start);
	const observances = findObservances(zone, start, dayFromParts(lastYear + 1, 1, 1) * DAY_MS);
	const initial = { first: start - offset, last: start - offset, before: offset, after: offset };
	const location = tzid === zone.name ? undefined : zone.name;
	return componentLines('VTIMEZONE', [
		...[...textLine('TZID', tzid), ...textLine('X-LIC-LOCATION', location)].map(lineText),
		...observanceLines({ ...initial, year: 0, weeks: [] }, false),
		...observances.flatMap((observance) =>
			observanceLines(observance, observance.year === lastYear)
		)
	]);
}

function findObservances(zone: Zone, from: number, to: number): Observance[] {
	const observances: Observance[] = [];
	const latest = new Map<string, Observance>();
	// No zone changed its clocks before 1800.
	for (let at = Math.max(from, Date.UTC(1800, 0)); at < to; at += STEP_MS) {
		const [before, after] = [zone.offsetAt(at), zone.offsetAt(at + STEP_MS)];
		if (before === after) continue;
		let change = at + STEP_MS;
		for (let low = at; change - low > 1;) {
			const middle = Math.floor((low + change) / 2);
			if (zone.offsetAt(middle) === before) low = middle;
			else change = middle;
		}
		const day = Math.floor((change + before) / DAY_MS);
		const [year, month, date] = dayParts(day);
		const weeks = [
			dayParts(day + 7)[1] !== month ? -1 : 0,
			date > 28 ? 0 : Math.ceil(date / 7)
		].filter(Boolean);

		const kind = [before, after, month, weekday(day), modulo(change, DAY_MS)].join();
		const observance = latest.get(kind);
		const shared =
			observance?.year === year - 1 ? observance.weeks.filter((week) => weeks.includes(week)) : [];
		if (observance && shared.length)
			Object.assign(observance, { last: change, year, weeks: shared });
		else {
			observances.push({ first: change, last: change, before, after, year, weeks });
			latest.set(kind, observances[observances.length - 1]);
		}
	}
	return observances;
}

function observanceLines(
	{ first, last, before, after, weeks }: Observance,
	isEndless: boolean
): string[] {
	const lines = [
		`DTSTART:${dateTimeText(first + before)}`,
		`TZOFFSETFROM:${offsetText(before)}`,
		`TZOFFSETTO:${offsetText(after)}`
	];
	if (isEndless || last > first) {
		const day = Math.floor((first + before) / DAY_MS);
		const days = `BYDAY=${weeks[0]}${WEEKDAYS[weekday(day) - 1]}`;
		const until = isEndless ? '' : `;UNTIL=${dateTimeText(last)}Z`;
		lines.push(`RRULE:FREQ=YEARLY;BYMONTH=${dayParts(day)[1]};${days}${until}`);
	}
	return componentLines(after > before ? 'DAYLIGHT' : 'STANDARD', lines);
}

function offsetText(offset: number): string {
	const digits = dateTimeText(Math.abs(offset)).slice(9);
	return (offset < 0 ? '-' : '+') + digits.replace(/00$/, '');
}
