import { reporterOf } from '../../adapters/built-in.js';
import { toError } from '../../core/errors.js';
import type { EventData, EventInput, TimelineEvent } from '../../core/event.js';
import { readEvents } from '../../core/read-event.js';
import { getZone } from '../../core/zone.js';
import { onRuleOf } from '../../recurrence/occurrences.js';
import { eventLines, type WriteContext } from './event.js';
import { componentLines, foldLines, textLine } from '../format/serialize.js';
import { zoneLines } from '../zones/vtimezone.js';

/** What `toICal` calls the calendar, and how it reads events. */
export interface ToICalOptions {
	/** The calendar's name. */
	name?: string;
	/** The display zone, for times with no offset and series with no zone; else the runtime's. */
	timezone?: string;
	/** The time of writing, for DTSTAMP; else the clock's. */
	now?: Date;
	/** Takes each event that cannot be read, and is left out; else `console.warn` does. */
	onerror?: (error: Error) => void;
}

/** Events as iCalendar text that other calendars import. */
export function toICal<T = EventData>(
	events: readonly EventInput<T>[],
	options: ToICalOptions = {}
): string {
	const { name, timezone, now = new Date() } = options;
	const report = reporterOf(options);
	const context: WriteContext = { zone: getZone(timezone), stamp: +now, zones: new Map() };
	const lines = readEvents(events, context.zone, report).flatMap((event) => {
		try {
			return onRuleOf(event, () => eventLines(event as TimelineEvent, context));
		} catch (error) {
			report(toError(error));
			return [];
		}
	});
	return calendarText(
		[...textLine('NAME', name), ...textLine('X-WR-CALNAME', name)],
		lines,
		context
	);
}

/** A whole file: the calendar's own lines, such as METHOD, the zones that were used, and the events. */
export function calendarText(own: string[], events: string[], { zones }: WriteContext): string {
	return foldLines(
		componentLines('VCALENDAR', [
			'VERSION:2.0',
			'PRODID:-//Daytide//Daytide//EN',
			'CALSCALE:GREGORIAN',
			...own,
			...[...zones].flatMap(([zone, year]) => zoneLines(zone, year)),
			...events
		])
	);
}
