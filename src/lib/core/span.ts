import { DAY_MS, localDay, type Day, type DayRange } from './day.js';
import { sameItems } from './equality.js';
import type { DateRange, Placement, TimelineEvent } from './event.js';
import { resourcesOf } from './resource.js';
import type { Zone } from './zone.js';

/** A time range as instants, for timed events, and as days, for all-day events. */
export interface Span {
	from: number;
	to: number;
	days: DayRange;
}

/** A range of instants as a span in a zone; throws unless both ends are valid. */
export function spanOf(range: DateRange, zone: Zone): Span {
	const from = +range?.start;
	const to = +range?.end;
	if (!(from <= to)) throw new RangeError('A range needs two valid Dates, start and then end');
	return { from, to, days: daysTouched(from, to, zone) };
}

/** The instants at which a run of days starts and ends in a zone. */
export function rangeOfDays({ start, end }: DayRange, zone: Zone): DateRange {
	return { start: new Date(zone.instantAt(start)), end: new Date(zone.instantAt(end)) };
}

/** The instants that an event takes up; an all-day one runs between the zone's midnights. */
export function rangeOfEvent(event: Placement, zone: Zone): DateRange {
	return event.allDay ? rangeOfDays(daysOf(event, zone), zone) : event;
}

/** The days on which an event is drawn. */
export function daysOf({ start, end, allDay }: Placement, zone: Zone): DayRange {
	return allDay
		? { start: localDay(start), end: localDay(end) }
		: daysTouched(start.getTime(), end.getTime(), zone);
}

/** Whether an event is drawn on any of some days. */
export function fallsOn(event: Placement, days: readonly Day[], zone: Zone): boolean {
	const { start, end } = daysOf(event, zone);
	return days.some((day) => day >= start && day < end);
}

/** Whether an event overlaps a span. A zero-length event counts at its start. */
export function touches({ start, end, allDay }: Placement, { from, to, days }: Span): boolean {
	if (allDay) return localDay(start) < days.end && localDay(end) > days.start;
	return start.getTime() < to && (end.getTime() > from || start.getTime() >= from);
}

/** Whether an event belongs in the strip above the grid: all-day, or 24 hours and more. */
export function isLong({ start, end, allDay }: Placement): boolean {
	return !!allDay || end.getTime() - start.getTime() >= DAY_MS;
}

/** Whether two placements have the same time and resources. */
export function samePlace(a: Placement, b: Placement | undefined): boolean {
	if (!b || +a.start !== +b.start || +a.end !== +b.end) return false;
	return !a.allDay === !b.allDay && sameItems(resourcesOf(a), resourcesOf(b));
}

/** Whether an event is a series: it has a rule, or lists dates in `overrides`. */
export function isSeries({ rrule, overrides }: TimelineEvent<unknown>): boolean {
	return (
		(Array.isArray(rrule) ? rrule.length > 0 : !!rrule) ||
		(!!overrides && Object.keys(overrides).length > 0)
	);
}

/** Sorts events in place by start, then by `order`, the longer first, and by title and id so that reloads keep the order. */
export function sortEvents<E extends TimelineEvent<unknown>>(
	events: E[],
	zone: Zone,
	order?: (a: E, b: E) => number
): E[] {
	const startOf = (event: E): number =>
		event.allDay ? zone.instantAt(localDay(event.start)) : event.start.getTime();
	return events.sort(
		(a, b) =>
			startOf(a) - startOf(b) ||
			order?.(a, b) ||
			b.end.getTime() - a.end.getTime() ||
			(a.title === b.title ? (a.id < b.id ? -1 : 1) : a.title < b.title ? -1 : 1)
	);
}

function daysTouched(from: number, to: number, zone: Zone): DayRange {
	const start = zone.dayOf(from);
	return { start, end: Math.max(start, zone.dayOf(to - 1)) + 1 };
}
