import { MINUTE_MS } from '../core/day.js';
import type { Placement, TimelineEvent } from '../core/event.js';
import type { Bounds } from '../core/rough-bounds.js';
import { isSeries, rangeOfEvent, samePlace } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import type { RuleChange } from './rule.js';

/** Whether an event is marked as not blocking its time. */
export function isFree({ freeBusyStatus, display }: TimelineEvent<unknown>): boolean {
	return freeBusyStatus === 'free' || display === 'background';
}

/** Whether an event holds its resources. */
export function isBusy(event: TimelineEvent<unknown>): boolean {
	return event.status !== 'cancelled' && !isFree(event);
}

/** The time for which an event holds its resources, buffers included. */
export function heldTime(event: Placement & Pick<TimelineEvent, 'buffer'>, zone: Zone): Bounds {
	const { start, end } = rangeOfEvent(event, zone);
	return {
		from: start.getTime() - (event.buffer?.before ?? 0) * MINUTE_MS,
		to: end.getTime() + (event.buffer?.after ?? 0) * MINUTE_MS
	};
}

/** Whether a change neither moves its event nor makes it block more time, such as a new title. */
export function keepsPlace({ event, previous }: RuleChange<unknown>): boolean {
	// A new occurrence has its series as `previous`, and a series' own times block nothing.
	if (!previous || (isSeries(previous) && !isSeries(event))) return false;
	return (isBusy(previous) || !isBusy(event)) && samePlace(event, previous);
}
