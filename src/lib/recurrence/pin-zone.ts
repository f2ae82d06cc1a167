import { sameValue } from '../core/equality.js';
import type { TimelineEvent } from '../core/event.js';
import { isSeries } from '../core/span.js';
import type { Zone } from '../core/zone.js';

/**
 * Gives a series the zone that it repeats in, once it is new or gets exceptions: their keys are
 * instants, which a server or a reader in another zone would not find among its occurrences.
 */
export function pinZone<T>(
	event: TimelineEvent<T>,
	before: TimelineEvent<T> | undefined,
	{ name }: Zone
): TimelineEvent<T> {
	if (event.timezone || event.allDay || !isSeries(event)) return event;
	const keepsKeys = before && isSeries(before) && sameValue(before.overrides, event.overrides);
	return keepsKeys ? event : { ...event, timezone: name };
}
