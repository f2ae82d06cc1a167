import { normalizeEncoding } from '@exodus/bytes/encoding-browser.js';
import { show, toError } from '../core/errors.js';
import type { TimelineEvent } from '../core/event.js';
import { getZone } from '../core/zone.js';
import { withBudget } from '../recurrence/budget.js';
import { assemble } from './assemble.js';
import { CalendarZones } from './calendar-zones.js';
import { readCalendars, textOf, type Component } from './components.js';
import { decode, type ICalSource } from './decode.js';
import { readEntry, type Entry } from './entry.js';
import { warnInto, type ICalWarning, type Warn } from './warnings.js';
import { ZoneMatcher } from './zone-matcher.js';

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

/** Reads an iCalendar file; a broken part gives a warning, and only what is no calendar throws. */
export function parseICal(source: ICalSource, { timezone, charset }: ParseICalOptions = {}): ParsedICal {
	if (charset && !normalizeEncoding(charset))
		throw new RangeError(`Unknown charset ${show(charset)}: use a name such as windows-1252`);
	const floating = getZone(timezone);
	const warnings: ICalWarning[] = [];
	const groups = new Map<string | Component, Entry[]>();
	const matcher = new ZoneMatcher();
	let name: string | undefined;

	for (const calendar of readCalendars(decode(source, charset), charset)) {
		name ??= (textOf(calendar, 'X-WR-CALNAME') ?? textOf(calendar, 'NAME'))?.trim();
		const zones = new CalendarZones(calendar, floating, warnInto(warnings), matcher);
		const isCancellation = textOf(calendar, 'METHOD')?.trim().toUpperCase() === 'CANCEL';
		for (const fault of calendar.faults) warnInto(warnings)(...fault);
		for (const component of calendar.children) {
			const uid = textOf(component, 'UID')?.trim();
			const warn = warnInto(warnings, uid);
			reportFaults(component, warn);
			if (component.name !== 'VEVENT') continue;
			const entry = readEntry(component, uid ?? idFor(component), zones, warn);
			if (entry && isCancellation) entry.event.status = 'cancelled';
			const key = uid ?? component;
			if (entry && !groups.get(key)?.push(entry)) groups.set(key, [entry]);
		}
	}

	const events: TimelineEvent[] = [];
	for (const entries of groups.values()) {
		try {
			for (const event of withBudget(() => assemble(entries))) events.push(event);
		} catch (error) {
			const [{ warn, component }] = entries;
			warn(component.line, `${toError(error).message}; the event is left out`);
		}
	}
	separateIds(events);
	warnings.sort((a, b) => a.line - b.line);
	return name ? { events, warnings, name } : { events, warnings };
}

function reportFaults({ faults, children }: Component, warn: Warn): void {
	for (const fault of faults) warn(...fault);
	for (const child of children) reportFaults(child, warn);
}

// From the event's own words, so that it stays when others are added to the feed.
function idFor(component: Component): string {
	const text = ['DTSTART', 'SUMMARY'].map((name) => textOf(component, name)?.trim()).join();
	let hash = 0x811c9dc5;
	for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
	return `ical-${(hash >>> 0).toString(36)}`;
}

function separateIds(events: TimelineEvent[]): void {
	const uses = new Map<string, number>();
	for (const event of events) {
		const { id } = event;
		let count = uses.get(id) ?? 0;
		while (uses.has(event.id)) event.id = `${id}~${++count}`;
		uses.set(event.id, 1).set(id, count || 1);
	}
}
