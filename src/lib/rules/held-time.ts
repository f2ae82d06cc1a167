import { MINUTE_MS } from '../core/day.js';
import type { Placement, TimelineEvent } from '../core/event.js';
import type { Bounds } from '../core/rough-bounds.js';
import { isSeries, rangeOfEvent, samePlace } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import type { RuleChange } from './rule.js';

/** Whether an event is in nobody's way, even when it takes place. */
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

/** Whether a change leaves its event where it was and makes it no busier, as a new title does. */
export function keepsPlace({ event, previous }: RuleChange<unknown>): boolean {
	// An occurrence that is new has its series as `previous`, whose own times hold nothing.
	if (!previous || (isSeries(previous) && !isSeries(event))) return false;
	return (isBusy(previous) || !isBusy(event)) && samePlace(event, previous);
}
