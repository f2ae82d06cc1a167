import { toError } from '../core/errors.js';
import type { DateRange, EventData, EventInput, TimelineEvent } from '../core/event.js';
import { readEvents } from '../core/read-event.js';
import { isSeries, sortEvents, spanOf, touches } from '../core/span.js';
import { getZone } from '../core/zone.js';
import { occurrencesOf } from './occurrences.js';

/** How `expandEvents` reads times and reports errors. */
export interface ExpandOptions {
	/** The display zone, in which a series with no zone of its own repeats; else the runtime's. */
	timezone?: string;
	/** Takes each event, rule or override that cannot be read; else `console.warn` does. */
	onerror?: (error: Error) => void;
}

/** All events that touch a range, in start order, with series as their occurrences. */
export function expandEvents<T = EventData>(
	events: readonly EventInput<T>[],
	range: DateRange,
	{ timezone, onerror = console.warn }: ExpandOptions = {}
): TimelineEvent<T>[] {
	const zone = getZone(timezone);
	const span = spanOf(range, zone);
	const found: TimelineEvent<T>[] = [];
	for (const event of readEvents(events, zone, onerror)) {
		try {
			if (isSeries(event)) found.push(...occurrencesOf(event, span, zone, onerror));
			else if (touches(event, span)) found.push(event);
		} catch (error) {
			onerror(toError(error));
		}
	}
	return sortEvents(found, zone);
}
