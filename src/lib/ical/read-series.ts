import { DAY_MS, dayToIso } from '../core/day.js';
import { spend } from '../recurrence/budget.js';
import { DAILY, parseRules, type Rule } from '../recurrence/rule.js';
import { splitSeries } from '../recurrence/split-series.js';
import {
	firstWall,
	lastAllowed,
	midnight,
	placeAt,
	produces,
	toWallSeries,
	wallOfKey,
	wallStart,
	wallsBetween,
	type WallSeries
} from '../recurrence/wall-series.js';
import { writeRule } from '../recurrence/write-rule.js';
import type { EventData } from '../core/event.js';
import { samePlace } from '../core/span.js';
import { dayNamed, inDays } from './all-day-series.js';
import type { CalendarZones } from './calendar-zones.js';
import { propertiesOf } from './components.js';
import { attempt, type Entry } from './entry.js';
import { instantAt, placeBetween, readDuration, readTime, wallOf, type Time } from './times.js';

/** A series as it is read or written. */
export type Series = WallSeries<EventData>;

const MAX_REMOVED = 100_000;
// Defaults, escapes, and the parts that a template leaves unfilled, such as BYDAY=;
const IDLE_PARTS = /RSCALE=GREGORIAN|SKIP=OMIT|\\|\b(BY[A-Z]+|UNTIL|COUNT|WKST)=(?=;|$)/gi;

/** The series that a VEVENT's RRULE, RDATE and EXDATE describe. */
export function readSeries(entry: Entry): Series {
	const { event, start, component, zones, warn } = entry;
	const clock = start.clock ?? zones.floating;
	const { zone } = clock;
	const series = toWallSeries(event.allDay ? event : { ...event, timezone: zone.name }, zone);
	series.rules = readRules(entry);
	if (clock.own && series.rules.length && !event.allDay) {
		warn(component.line, `no IANA zone matches its VTIMEZONE, so it repeats in ${zone.name}`);
	}
	includeStart(series, start);

	const eachValue = (
		name: string,
		use: (first: Time, rest?: () => Time, text?: string) => void
	): void => {
		for (const property of propertiesOf(component, name)) {
			for (const value of property.value.split(',').filter((text) => text.trim())) {
				const [first, second] = value.split('/');
				const read = (text: string): Time => readTime(text, property, zones, warn);
				attempt(property, warn, 'that date is ignored', () =>
					use(read(first), () => read(second), second)
				);
			}
		}
	};
	eachValue('RDATE', (time, end, endText) => {
		const until = endText ? (/P/i.test(endText) ? readDuration(endText) : end?.()) : undefined;
		const place = until && placeBetween(time, until, clock);
		// Lotus Notes lists every date as a period; one of the usual length must follow a THISANDFUTURE.
		const wall = originalWall(series, time, zones, true);
		const isOwn = place && !samePlace(place, placeAt(series, wall));
		series.exceptions.set(wall, isOwn ? place : {});
	});
	const removedDays = new Set<number>();
	eachValue('EXDATE', (time) => {
		if (time.time === undefined) removedDays.add(wallOf(time));
		else series.exceptions.set(originalWall(series, time, zones), null);
	});
	const added = [...series.exceptions.keys()].filter((wall) => removedDays.has(midnight(wall)));
	const given = [...removedDays].flatMap((day) =>
		event.allDay ? day : wallsBetween(series, day, day + DAY_MS - 1)
	);
	if (given.length > MAX_REMOVED) throw new RangeError('EXDATE removes over 100,000 occurrences');
	for (const wall of [...added, ...given]) series.exceptions.set(wall, null);
	for (const { line } of propertiesOf(component, 'EXRULE')) {
		warn(line, 'EXRULE is no longer part of iCalendar, and is ignored');
	}
	return series;
}

/** The wall time of the occurrence that a date or time names, in whichever form it is written. */
export function originalWall(
	series: Series,
	time: Time,
	zones: CalendarZones,
	isAdded: boolean = false
): number {
	const { event, zone } = series;
	if (event.allDay) return dayNamed(series, time, zones, isAdded) * DAY_MS;
	if (time.time === undefined) {
		const wall = firstWall(series, wallOf(time), wallOf(time) + DAY_MS - 1);
		if (wall !== undefined) return wall;
		spend(series.exceptions.size);
		const added = [...series.exceptions.keys()].find((key) => midnight(key) === wallOf(time));
		return added ?? wallOfKey(series, dayToIso(time.day));
	}
	const isLocal = time.offset === undefined && (time.clock?.zone ?? zone) === zone;
	// Outlook names an occurrence by the midnight of its day.
	if (!time.time && !isAdded && isLocal && !series.exceptions.has(wallOf(time)))
		return firstWall(series, wallOf(time), wallOf(time) + DAY_MS - 1) ?? wallOf(time);
	if (isLocal) return wallOf(time);
	return wallOfKey(series, new Date(instantAt(time, { zone })).toISOString());
}

function readRules(entry: Entry): Rule[] {
	const { component, event, warn } = entry;
	const rules = new Map<string, Rule>();
	for (const property of propertiesOf(component, 'RRULE')) {
		attempt(property, warn, 'the event does not repeat by this rule', ({ value }) => {
			for (const rule of parseRules(value.replace(IDLE_PARTS, ''))) {
				if (event.allDay && rule.FREQ < DAILY) {
					throw new RangeError('has a FREQ under DAILY, but the event is all-day');
				}
				rules.set(writeRule(rule), event.allDay ? inDays(rule, entry) : rule);
			}
		});
	}
	return [...rules.values()];
}

// In iCalendar, DTSTART is an occurrence, and the first of a COUNT, whatever the rule says.
function includeStart(series: Series, written: Time): void {
	const { event, zone, rules } = series;
	const first = wallStart(event, zone);
	if (rules.every((rule) => lastAllowed(rule, series) < first)) return;
	const wall = wallOf(written);
	const isSkipped =
		!event.allDay &&
		wall < first &&
		written.offset === undefined &&
		zone.fromWall(wall) === +event.start;
	if (isSkipped) series.start = wall;
	if (!produces(series, series.start)) {
		series.rules = rules
			.filter(({ COUNT }) => COUNT !== 1)
			.map((rule) => (rule.COUNT ? { ...rule, COUNT: rule.COUNT - 1 } : rule));
		if (series.rules.length) series.exceptions.set(series.start, {});
	} else if (isSkipped) {
		// No instant has a skipped wall time, so the series starts at its second occurrence.
		const [, rest] = splitSeries(series, wall + 1000);
		if (rest.rules.length) Object.assign(series, rest).exceptions.set(wall, {});
	}
}
