import { DAY_MS, dayFromParts, dayParts, weekday } from '../../core/day.js';
import type { Zone } from '../../core/zone.js';
import { modulo } from '../../recurrence/rule-times.js';
import { WEEKDAYS } from '../../recurrence/rule.js';
import { componentLines, dateTimeText, textLine } from '../format/serialize.js';

/** Clock changes that follow one rule, year after year. */
interface Observance {
	first: number;
	last: number;
	before: number;
	after: number;
	year: number;
	/** The weeks of the month that hold every change, each by its first date, or `LAST_WEEK`. */
	weeks: number[];
}

const LAST_WEEK = -1;
const STEP_MS = 4 * DAY_MS;
// The zone database lists changes one by one up to 2087, and has yearly rules after that.
const SETTLED_YEAR = 2100;

/** A VTIMEZONE with every clock change of a zone from a year on, as `Intl` knows them. */
export function zoneLines(zone: Zone, firstYear: number): string[] {
	const start = dayFromParts(Math.max(firstYear - 1, 1), 1, 1) * DAY_MS;
	const lastYear = Math.min(Math.max(SETTLED_YEAR, firstYear + 30), 9999);
	const offset = zone.offsetAt(start);
	const observances = findObservances(zone, start, dayFromParts(lastYear + 1, 1, 1) * DAY_MS);
	const initial = { first: start - offset, last: start - offset, before: offset, after: offset };
	return componentLines('VTIMEZONE', [
		...textLine('TZID', zone.name),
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
		const weeks = [0, 1, 2, 3, 4, 5, 6].map((back) => date - back).filter((first) => first > 0);
		if (dayParts(day + 7)[1] !== month) weeks.unshift(LAST_WEEK);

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
		const name = WEEKDAYS[weekday(day) - 1];
		const whole = weeks.find((week) => week === LAST_WEEK || week % 7 === 1);
		const dates = [0, 1, 2, 3, 4, 5, 6].map((step) => weeks[0] + step).filter((date) => date < 32);
		const days = whole
			? `BYDAY=${whole === LAST_WEEK ? -1 : (whole + 6) / 7}${name}`
			: `BYDAY=${name};BYMONTHDAY=${dates}`;
		const until = isEndless ? '' : `;UNTIL=${dateTimeText(last)}Z`;
		lines.push(`RRULE:FREQ=YEARLY;BYMONTH=${dayParts(day)[1]};${days}${until}`);
	}
	return componentLines(after > before ? 'DAYLIGHT' : 'STANDARD', lines);
}

function offsetText(offset: number): string {
	const digits = dateTimeText(Math.abs(offset)).slice(9);
	return (offset < 0 ? '-' : '+') + digits.replace(/00$/, '');
}
