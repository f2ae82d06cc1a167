import { MINUTE_MS, type Day } from '../core/day.js';
import type { TimelineEvent } from '../core/event.js';
import type { Zone } from '../core/zone.js';
import { isBusy } from '../rules/held-time.js';

/** An hour of the clock on one day. */
export interface BusyHour<E> {
	/** How long it really lasts: 0 when the clocks skip it, and 120 when they repeat it. */
	minutes: number;
	/** The minutes in which at least one event is running. */
	busy: number;
	/** The quarters of it that are busy, rounded up: 0 to 4. */
	level: number;
	events: E[];
}

/** Returns the 24 hours of a day with their busy time; the events must be sorted by start. */
export function busyHours<E extends TimelineEvent<unknown>>(
	events: readonly E[],
	day: Day,
	zone: Zone
): BusyHour<E>[] {
	const edges = Array.from({ length: 25 }, (_, hour) => zone.instantAt(day, hour * 60));
	// When the clocks skip several hours, a skipped hour can resolve to a time after the next one.
	for (let hour = 23; hour >= 0; hour--) edges[hour] = Math.min(edges[hour], edges[hour + 1]);
	const times = events
		.filter((event) => !event.allDay && isBusy(event))
		.map((event) => [event, +event.start, +event.end] as const);

	return edges.slice(1).map((to, hour) => {
		const from = edges[hour];
		const within: E[] = [];
		let covered = from;
		let busy = 0;
		for (const [event, start, end] of to > from ? times : []) {
			if (start >= to || (end <= from && start < from)) continue;
			within.push(event);
			const reached = Math.max(Math.min(end, to), covered);
			busy += reached - Math.max(start, covered);
			covered = reached;
		}
		return {
			minutes: (to - from) / MINUTE_MS,
			busy: busy / MINUTE_MS,
			level: busy && Math.ceil((busy * 4) / (to - from)),
			events: within
		};
	});
}
