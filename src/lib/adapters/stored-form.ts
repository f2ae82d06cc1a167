import type { EventInput, TimelineEvent } from '../core/event.js';
import { SECONDS_BELOW, readMoment } from '../core/read-time.js';
import { getZone } from '../core/zone.js';

// A number past the year 5000 is probably in microseconds. It must be parsed, so that the error is
// reported.
const FAR_OFF = 1e14;

/** A copy that shares no date, list of tags or table of overrides with the event; `data` is shared. */
export function copyEvent<E extends EventInput<unknown>>(event: E): E {
	return detach({ ...event });
}

/**
 * Copies an event for storage. A plain event's dates become numbers, which are faster and smaller.
 */
export function copyForStorage<T>(event: EventInput<T>): EventInput<T> {
	const copy = { ...event };
	const { start, end } = copy;
	if (start instanceof Date && end instanceof Date) {
		copy.start = start.getTime();
		copy.end = end.getTime();
		if (!isPlain(copy as EventInput<T>)) Object.assign(copy, { start, end });
	}
	return detach(copy);
}

/** Whether an event's start and end are numbers, and so are the same in every zone. */
export function isPlain<T>(
	event: EventInput<T>
): event is EventInput<T> & { start: number; end: number } {
	const { start, end, allDay, rrule, overrides } = event;
	if (typeof start !== 'number' || typeof end !== 'number') return false;
	return start >= SECONDS_BELOW && start < end && end < FAR_OFF && !allDay && !rrule && !overrides;
}

function detach<E extends EventInput<unknown>>(copy: E): E {
	const { start, end, originalStart } = copy;
	if (start instanceof Date) copy.start = new Date(start.getTime());
	if (end instanceof Date) copy.end = new Date(end.getTime());
	if (originalStart instanceof Date) copy.originalStart = new Date(originalStart.getTime());
	if (Array.isArray(copy.tags)) copy.tags = [...copy.tags];
	if (Array.isArray(copy.attendees)) copy.attendees = [...copy.attendees];
	if (Array.isArray(copy.resourceIds)) copy.resourceIds = [...copy.resourceIds];
	if (copy.buffer && typeof copy.buffer === 'object') copy.buffer = { ...copy.buffer };
	if (Array.isArray(copy.rrule)) copy.rrule = [...copy.rrule];
	if (copy.overrides && typeof copy.overrides === 'object') copy.overrides = { ...copy.overrides };
	return copy;
}

/** Returns the patched event for storage. Times that had no offset stay without one. */
export function storedForm<T>(
	before: EventInput<T>,
	patch: Partial<EventInput<T>>,
	after: TimelineEvent<T>,
	timezone: string | undefined
): EventInput<T> {
	if (!['start', 'end', 'allDay', 'timezone'].some((field) => field in patch)) {
		return { ...after, start: before.start, end: before.end };
	}
	// If a write has no zone, its wall times are kept, and each calendar reads them in its own zone.
	const start = patch.start ?? before.start;
	if (timezone || after.allDay || after.timezone || !isFloating(start)) return after;
	const wallEnd = new Date(getZone().toWall(+after.end)).toISOString().slice(0, -1);
	return { ...after, start, end: patch.end ?? wallEnd };
}

function isFloating(time: unknown): boolean {
	try {
		const moment = readMoment(time);
		return typeof moment === 'object' && moment.time !== undefined && moment.offset === undefined;
	} catch {
		return false;
	}
}
