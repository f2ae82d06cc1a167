import { eachDay, type Day } from '../core/day.js';
import type { Placement, TimelineEvent } from '../core/event.js';
import { daysOf, isSeries, samePlace } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import { checkDuration } from './duration.js';
import { fillsDay, type BlockedSlot, type Minutes } from './hours.js';
import { refuseIf, type Rule, type RuleChange, type Localization } from './rule.js';

/** A blocked slot on one day. */
export interface BlockedMinutes extends Minutes {
	slot: BlockedSlot;
}

/** What the calendar's own props say may be booked. */
export interface Availability {
	readonly disabledDays: ReadonlySet<Day>;
	readonly minDuration: number;
	readonly maxDuration: number;
	blockedOn(day: Day, resourceId?: string): BlockedMinutes[];
}

// Weekly slots show within a week and dated ones are near at hand; this bounds a years-long event.
const MAX_DAYS_CHECKED = 800;

/** Whether an event takes up its time, as a cancelled or free one does not. */
export function isBusy(event: TimelineEvent<unknown>): boolean {
	return event.status !== 'cancelled' && event.freeBusyStatus !== 'free';
}

/** Whether a change takes no time that its event did not hold before, as a new title does. */
export function keepsPlace({ event, previous }: RuleChange<unknown>): boolean {
	// An occurrence that is new has its series as `previous`, whose own times hold nothing.
	if (!previous || (isSeries(previous) && !isSeries(event))) return false;
	return (isBusy(previous) || !isBusy(event)) && samePlace(event, previous);
}

/** The days of an event on which closed time is looked for. */
export function daysToCheck(event: Placement, zone: Zone): Day[] {
	const { start, end } = daysOf(event, zone);
	return eachDay({ start, end: Math.min(end, start + MAX_DAYS_CHECKED) });
}

/** The first of a day's closed minutes that an event runs into. */
export function findClosed<M extends Minutes>(
	event: Placement,
	day: Day,
	closed: readonly M[],
	zone: Zone
): M | undefined {
	// An all-day event takes no particular hour, so only a whole closed day stops it.
	if (event.allDay)
		return closed.find((one) => fillsDay([one])) ?? (fillsDay(closed) ? closed[0] : undefined);
	const start = zone.minuteOf(+event.start, day);
	const end = Math.max(zone.minuteOf(+event.end - 1, day), start);
	return closed.find(({ from, to }) => start < to && end >= from);
}

/** The rules behind `blockedSlots`, `disabledDates`, `minDuration` and `maxDuration`. */
export function availabilityRules<T>(limits: Availability, localization: Localization): Rule<T>[] {
	return [
		{
			id: 'availability',
			evaluate: (change) =>
				refuseIf(!keepsPlace(change) && closedMessage(change.event, limits, localization))
		},
		{
			id: 'duration',
			evaluate: (change) =>
				change.event.allDay
					? { passed: true }
					: checkDuration(change, limits.minDuration, limits.maxDuration, localization)
		}
	];
}

function closedMessage(
	event: Placement,
	limits: Availability,
	{ zone, labels }: Localization
): string | undefined {
	for (const day of daysToCheck(event, zone)) {
		if (limits.disabledDays.has(day)) return labels.unavailable;
		const hit = findClosed(event, day, limits.blockedOn(day, event.resourceId), zone);
		if (hit)
			return hit.slot.label ? `${labels.unavailable}: ${hit.slot.label}` : labels.unavailable;
	}
}
