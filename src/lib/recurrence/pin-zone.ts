import { sameValue } from '../core/equality.js';
import type { TimelineEvent } from '../core/event.js';
import { isSeries } from '../core/span.js';
import type { Zone } from '../core/zone.js';

/**
 * Saves the display zone on a series that is new or gets exceptions. Their keys are instants, which
 * would match no occurrence for a reader in another zone.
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
