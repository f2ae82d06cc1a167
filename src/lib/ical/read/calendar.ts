import { toError } from '../../core/errors.js';
import type { TimelineEvent } from '../../core/event.js';
import type { Zone } from '../../core/zone.js';
import { withBudget } from '../../recurrence/budget.js';
import { textOf, type Component } from '../format/components.js';
import { hashText, type ICalData } from '../format/ical-data.js';
import { warnInto, type ICalWarning, type Warn } from '../format/warnings.js';
import { CalendarZones } from '../zones/calendar-zones.js';
import { ZoneMatcher } from '../zones/matcher.js';
import { assemble } from './assemble.js';
import { preserveCalendar, preserveEvent } from './preserve.js';
import { readVEvent, type VEvent } from './vevent.js';

/** What an iCalendar file holds. */
export interface ParsedICal {
	/** Single events, and series with their exceptions in `overrides`. */
	events: TimelineEvent[];
	/** In the order of their lines. */
	warnings: ICalWarning[];
	name?: string;
	/** The file's tasks, journals and other properties, as plain JSON for `toICal`; if it has any. */
	ical?: Record<string, unknown>;
}

/** How the calendars of a file are read. */
export interface ReadOptions {
	/** For floating times when a calendar has no `X-WR-TIMEZONE`. */
	zone: Zone;
	/** Several files can share one, so that a VTIMEZONE which they all have is matched once. */
	matcher?: ZoneMatcher;
	/** Whether an id is always the UID, also for an event that Daytide wrote with another. */
	uidsOnly?: boolean;
}

/** Reads the events of a file's calendars. */
export function readEventsOf(calendars: Component[], options: ReadOptions): ParsedICal {
	const { zone, matcher = new ZoneMatcher(), uidsOnly } = options;
	const parsed: ParsedICal = { events: [], warnings: [] };
	const ical: ICalData = { lines: [] };
	const groups = new Map<string | Component, VEvent[]>();
	const warnOfFile = warnInto(parsed.warnings);

	for (const calendar of calendars) {
		const name = (textOf(calendar, 'X-WR-CALNAME') ?? textOf(calendar, 'NAME'))?.trim();
		if (name) parsed.name ??= name;
		const zones = new CalendarZones(calendar, zone, warnOfFile, matcher);
		const isCancellation = textOf(calendar, 'METHOD')?.trim().toUpperCase() === 'CANCEL';
		for (const problem of calendar.problems) warnOfFile(...problem);
		preserveCalendar(ical, calendar, zones);
		for (const component of calendar.children) {
			const uid = textOf(component, 'UID')?.trim();
			const warn = warnInto(parsed.warnings, uid);
			reportProblems(component, warn);
			if (component.name !== 'VEVENT') continue;
			const id =
				uid === undefined ? generatedId(component) : uidsOnly ? uid : idFor(uid, component);
			const vevent = readVEvent(component, id, zones, warn);
			if (vevent && isCancellation) vevent.event.status = 'cancelled';
			const key = uid ?? component;
			if (vevent && !groups.get(key)?.push(vevent)) groups.set(key, [vevent]);
		}
	}

	for (const [uid, vevents] of groups) {
		try {
			for (const event of withBudget(() => assemble(vevents, preserveEvent))) {
				// A part of a series shares its `ical` with its first occurrence.
				const data = (event.overrides ? (event.ical = { ...event.ical }) : event.ical) as ICalData;
				if (typeof uid === 'string') data.uid = uid;
				if (event.id !== uid) data.id = event.id;
				parsed.events.push(event);
			}
		} catch (error) {
			const [{ warn, component }] = vevents;
			warn(component.line, `${toError(error).message}; the event is left out`);
		}
	}
	makeIdsUnique(parsed.events);
	parsed.warnings.sort((a, b) => a.line - b.line);
	if (ical.lines.length) parsed.ical = ical;
	return parsed;
}

function reportProblems({ problems, children }: Component, warn: Warn): void {
	for (const problem of problems) warn(...problem);
	for (const child of children) reportProblems(child, warn);
}

/** The id that Daytide made a UID from, else the UID. A copy made elsewhere has a new UID but the old id. */
function idFor(uid: string, component: Component): string {
	const id = textOf(component, 'X-DAYTIDE-ID');
	return id && uid.startsWith(`${id}@`) ? id : uid;
}

// The id is a hash of the event, so that it stays the same when others are added to the feed.
function generatedId(component: Component): string {
	const text = ['DTSTART', 'SUMMARY'].map((name) => textOf(component, name)?.trim()).join();
	return `ical-${hashText(text).toString(36)}`;
}

function makeIdsUnique(events: TimelineEvent[]): void {
	const uses = new Map<string, number>();
	for (const event of events) {
		const { id } = event;
		let count = uses.get(id) ?? 0;
		while (uses.has(event.id)) event.id = `${id}~${++count}`;
		uses.set(event.id, 1).set(id, count || 1);
	}
}
