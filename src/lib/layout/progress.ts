import { MINUTE_MS } from '../core/day.js';
import type { TimelineEvent } from '../core/event.js';
import { isLong } from '../core/span.js';

type Groups<E> = Record<'allDay' | 'done' | 'current' | 'next', E[]>;

/** Groups today's events into all-day, finished, current and upcoming ones, keeping their order. */
export function groupByProgress<E extends TimelineEvent<unknown>>(
	events: readonly E[],
	now: number
): Groups<E> {
	const groups: Groups<E> = { allDay: [], done: [], current: [], next: [] };
	for (const event of events) {
		if (isLong(event)) groups.allDay.push(event);
		else groups[+event.end <= now ? 'done' : +event.start <= now ? 'current' : 'next'].push(event);
	}
	return groups;
}

/** Returns how much of a current event has passed, in whole percent. */
export function progressOf({ start, end }: TimelineEvent<unknown>, now: number): number {
	return Math.min(Math.floor(((now - +start) / Math.max(+end - +start, MINUTE_MS)) * 100), 100);
}
