import { MINUTE_MS } from '../core/day.js';
import type { TimelineEvent } from '../core/event.js';
import { isLong } from '../core/span.js';

/** Today's events by where they stand to the present; each list keeps the order it was given. */
export interface DayPlan<E> {
	allDay: E[];
	done: E[];
	current: E[];
	next: E[];
}

/** Sorts a day's events into all-day, done, under way and to come. */
export function planDay<E extends TimelineEvent<unknown>>(
	events: readonly E[],
	now: number
): DayPlan<E> {
	const plan: DayPlan<E> = { allDay: [], done: [], current: [], next: [] };
	for (const event of events) {
		if (isLong(event)) plan.allDay.push(event);
		else plan[+event.end <= now ? 'done' : +event.start <= now ? 'current' : 'next'].push(event);
	}
	return plan;
}

/** How much of an event under way has passed, in whole percent. */
export function progressOf({ start, end }: TimelineEvent<unknown>, now: number): number {
	return Math.min(Math.floor(((now - +start) / Math.max(+end - +start, MINUTE_MS)) * 100), 100);
}
