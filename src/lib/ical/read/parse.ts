import { toError } from '../../core/errors.js';
import type { TimelineEvent } from '../../core/event.js';
import { getZone } from '../../core/zone.js';
import { withBudget } from '../../recurrence/budget.js';
import { assemble } from './assemble.js';
import { CalendarZones } from '../zones/calendar-zones.js';
import { textOf, type Component } from '../format/components.js';
import { decodeCalendars, type ICalSource } from './decode.js';
import { readVEvent, type VEvent } from './vevent.js';
import { warnInto, type ICalWarning, type Warn } from '../format/warnings.js';
import { ZoneMatcher } from '../zones/matcher.js';

/** How `parseICal` reads what a file leaves open. */
export interface ParseICalOptions {
	/** For floating times when the file has no `X-WR-TIMEZONE`; else the runtime's zone. */
	timezone?: string;
	/** The encoding of bytes that have no byte-order mark, such as `windows-1252`; else UTF-8. */
	charset?: string;
}

/** What an iCalendar file holds. */
export interface ParsedICal {
	/** Single events, and series with their exceptions in `overrides`. */
	events: TimelineEvent[];
	/** In the order of their lines. */
	warnings: ICalWarning[];
	name?: string;
}

/** Reads an iCalendar file; a broken part gives a warning, and it throws only if the file is not a calendar. */
export function parseICal(
	source: ICalSource,
	{ timezone, charset }: ParseICalOptions = {}
): ParsedICal {
	const floating = getZone(timezone);
	const warnings: ICalWarning[] = [];
	const groups = new Map<string | Component, VEvent[]>();
	const matcher = new ZoneMatcher();
	let name: string | undefined;

	for (const calendar of decodeCalendars(source, charset)) {
		name ??= (textOf(calendar, 'X-WR-CALNAME') ?? textOf(calendar, 'NAME'))?.trim();
		const zones = new CalendarZones(calendar, floating, warnInto(warnings), matcher);
		const isCancellation = textOf(calendar, 'METHOD')?.trim().toUpperCase() === 'CANCEL';
		for (const problem of calendar.problems) warnInto(warnings)(...problem);
		for (const component of calendar.children) {
			const uid = textOf(component, 'UID')?.trim();
			const warn = warnInto(warnings, uid);
			reportProblems(component, warn);
			if (component.name !== 'VEVENT') continue;
			const vevent = readVEvent(component, uid ?? generatedId(component), zones, warn);
			if (vevent && isCancellation) vevent.event.status = 'cancelled';
			const key = uid ?? component;
			if (vevent && !groups.get(key)?.push(vevent)) groups.set(key, [vevent]);
		}
	}

	const events: TimelineEvent[] = [];
	for (const vevents of groups.values()) {
		try {
			for (const event of withBudget(() => assemble(vevents))) events.push(event);
		} catch (error) {
			const [{ warn, component }] = vevents;
			warn(component.line, `${toError(error).message}; the event is left out`);
		}
	}
	makeIdsUnique(events);
	warnings.sort((a, b) => a.line - b.line);
	return name ? { events, warnings, name } : { events, warnings };
}

function reportProblems({ problems, children }: Component, warn: Warn): void {
	for (const problem of problems) warn(...problem);
	for (const child of children) reportProblems(child, warn);
}

// The id is a hash of the event, so that it stays the same when others are added to the feed.
function generatedId(component: Component): string {
	const text = ['DTSTART', 'SUMMARY'].map((name) => textOf(component, name)?.trim()).join();
	let hash = 0x811c9dc5;
	for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
	return `ical-${(hash >>> 0).toString(36)}`;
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
