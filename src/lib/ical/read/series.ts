import { wallOf } from '../../core/date-text.js';
import { DAY_MS, dayToIso } from '../../core/day.js';
import { spend } from '../../recurrence/budget.js';
import { DAILY, parseRules, withoutTimes, type Rule } from '../../recurrence/rule.js';
import { splitSeries } from '../../recurrence/split-series.js';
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
} from '../../recurrence/wall-series.js';
import { writeRule } from '../../recurrence/write-rule.js';
import type { EventData, Placement } from '../../core/event.js';
import { samePlace } from '../../core/span.js';
import { getZone } from '../../core/zone.js';
import { exceptionDay, lastDay } from './all-day.js';
import { propertiesOf, propertyOf } from '../format/components.js';
import { readOrWarn, type VEvent } from './vevent.js';
import { instantAt, placeBetween, readDuration, readTime, type Time } from './times.js';

/** A series as it is read or written. */
export type Series = WallSeries<EventData>;

/** A rule that adds nothing to a series. */
export const ONLY_THE_START = 'FREQ=DAILY;COUNT=1';

const MAX_REMOVED = 100_000;
// Parts that change nothing: defaults, escapes, and those that a template left empty, such as BYDAY=;
const EMPTY_PARTS = /RSCALE=GREGORIAN|SKIP=OMIT|\\|\b(BY[A-Z]+|UNTIL|COUNT|WKST)=(?=;|$)/gi;

/** The series that a VEVENT's RRULE, RDATE and EXDATE describe. */
export function readSeries(vevent: VEvent): Series {
	const { event, start, component, warn } = vevent;
	const tz = start.tz ?? start.zones.floating;
	const { zone } = tz;
	const series = toWallSeries(event.allDay ? event : { ...event, timezone: zone.name }, zone);
	// The writer puts this rule beside a list of dates, for Outlook.
	const isList =
		propertyOf(component, 'RDATE') &&
		propertiesOf(component, 'RRULE').every(({ value }) => value === ONLY_THE_START);
	series.rules = isList ? [] : readRules(vevent);
	if (tz.custom && series.rules.length && !event.allDay) {
		warn(component.line, `no IANA zone matches its VTIMEZONE, so it repeats in ${zone.name}`);
	}
	includeStart(series, start);

	const eachValue = (name: string, use: (time: Time, period?: Placement) => void): void => {
		for (const property of propertiesOf(component, name)) {
			const read = (text: string): Time => readTime(text, property, start.zones, warn);
			for (const value of property.value.split(',').filter((text) => text.trim())) {
				const [from, to] = value.split('/');
				readOrWarn(property, warn, 'that date is ignored', () => {
					const [time, until] = [read(from), to && (/P/i.test(to) ? readDuration(to) : read(to))];
					use(time, until ? placeBetween({ ...time, tz: time.tz ?? tz }, until) : undefined);
				});
			}
		}
	};
	eachValue('RDATE', (time, place) => {
		// Lotus Notes lists every date as a period; one of the usual length must follow a THISANDFUTURE.
		const wall = originalWall(series, time, true);
		series.exceptions.set(wall, place && !samePlace(place, placeAt(series, wall)) ? place : {});
	});
	const removedDays = new Set<number>();
	eachValue('EXDATE', (time) => {
		if (time.time === undefined) removedDays.add(wallOf(time));
		else series.exceptions.set(originalWall(series, time), null);
	});
	const added = [...series.exceptions.keys()].filter((wall) => removedDays.has(midnight(wall)));
	const ruled = [...removedDays].flatMap((day) =>
		event.allDay ? day : wallsBetween(series, day, day + DAY_MS - 1)
	);
	if (ruled.length > MAX_REMOVED) throw new RangeError('EXDATE removes over 100,000 occurrences');
	for (const wall of [...added, ...ruled]) series.exceptions.set(wall, null);
	for (const { line } of propertiesOf(component, 'EXRULE'))
		warn(line, 'EXRULE is no longer part of iCalendar, and is ignored');
	return series;
}

/** The wall time of the occurrence that a date or time names, in whichever form it is written. */
export function originalWall(series: Series, time: Time, isAdded: boolean = false): number {
	const { event, zone } = series;
	if (event.allDay) return exceptionDay(series, time, isAdded) * DAY_MS;
	if (time.offset !== undefined || (time.tz?.zone ?? zone) !== zone)
		return wallOfKey(series, new Date(instantAt(time)).toISOString());
	const wall = wallOf(time);
	// A date means that day's occurrence, and so does a midnight, which is how Outlook writes it.
	if (time.time || (time.time === 0 && (isAdded || series.exceptions.has(wall)))) return wall;
	const ruled = firstWall(series, wall, wall + DAY_MS - 1);
	if (ruled !== undefined || time.time === 0) return ruled ?? wall;
	spend(series.exceptions.size);
	const added = [...series.exceptions.keys()].find((key) => midnight(key) === wall);
	return added ?? wallOfKey(series, dayToIso(time.day));
}

/** Reads an RRULE's value; throws if it cannot be followed. */
export function readRule(value: string, allDay: boolean | undefined): Rule[] {
	const rules = parseRules(value.replace(EMPTY_PARTS, ''));
	if (allDay && rules.some(({ FREQ }) => FREQ < DAILY))
		throw new RangeError('has a FREQ under DAILY, but the event is all-day');
	return rules;
}

function readRules({ component, event, start, warn }: VEvent): Rule[] {
	const rules = new Map<string, Rule>();
	for (const property of propertiesOf(component, 'RRULE')) {
		readOrWarn(property, warn, 'the event does not repeat by this rule', ({ value }) => {
			for (const rule of readRule(value, event.allDay)) {
				if (event.allDay && rule.UNTIL?.offset === 0) {
					const day = lastDay({ ...rule.UNTIL, zones: start.zones }, start, component);
					if (day !== rule.UNTIL.day) rule.UNTIL = { day };
				}
				rules.set(writeRule(rule), event.allDay ? withoutTimes(rule) : rule);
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
	const isLocal = !event.allDay && written.offset === undefined;
	const isSkipped = isLocal && wall < first && zone.fromWall(wall) === +event.start;
	if (isSkipped) series.start = wall;
	if (!produces(series, series.start)) {
		series.rules = rules
			.filter(({ COUNT }) => COUNT !== 1)
			.map((rule) => (rule.COUNT ? { ...rule, COUNT: rule.COUNT - 1 } : rule));
		if (series.rules.length) series.exceptions.set(series.start, {});
	} else if (isSkipped) {
		// The start is a wall time that a clock change skips, so the series starts at its second
		// occurrence.
		const [, rest] = splitSeries(series, wall + 1000);
		if (rest.rules.length) Object.assign(series, rest).exceptions.set(wall, {});
	}
}

/**
 * A series that starts in UTC repeats in UTC by RFC 5545, and in the calendar's own zone for Google.
 * Its start and exceptions show which was meant; where they fit both, it is the calendar's zone.
 */
export function withRepeatZone(master: VEvent, changes: readonly VEvent[]): VEvent {
	const { start, event } = master;
	const utc = getZone('UTC');
	if (event.allDay || start.tz !== start.zones.utc || start.tz.zone === utc) return master;
	const unmatched = countUnmatched(master, changes);
	if (!unmatched) return master;
	const inUtc = { ...master, start: { ...start, tz: { zone: utc } } };
	return countUnmatched(inUtc, changes) < unmatched ? inUtc : master;
}

/** Counts a series' exceptions that match no occurrence of its rule. */
function countUnmatched(master: VEvent, changes: readonly VEvent[]): number {
	const series = readSeries({ ...master, warn: () => {} });
	const changed = changes.map(({ original }) => originalWall(series, original));
	return [...series.exceptions.keys(), ...changed].filter((wall) => !produces(series, wall)).length;
}
