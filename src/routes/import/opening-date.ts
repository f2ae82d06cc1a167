import { expandEvents, type TimelineEvent } from 'daytide';
import { DAY_MS } from '../dates.js';

/** Returns a date to open on: one with an event in the coming month, or else that of the nearest event. */
export function openingDate(events: TimelineEvent[], now: Date): Date {
	const firstOf = (some: TimelineEvent[], start: Date, days: number): Date | undefined => {
		const range = { start, end: new Date(+start + days * DAY_MS) };
		// The calendar itself reports a series that it cannot show.
		return expandEvents(some, range, { onerror: () => {} })[0]?.start;
	};
	const soon = firstOf(events, now, 31);
	if (soon) return soon < now ? now : soon;

	const distance = ({ start }: TimelineEvent): number => Math.abs(+start - +now);
	const nearest = [...events].sort((a, b) => distance(a) - distance(b));
	for (const event of nearest.slice(0, 100)) {
		// A series may be old and still running, and its first occurrence may have been removed.
		const start = firstOf([event], now, 366) ?? firstOf([event], event.start, 732);
		if (start) return start;
	}
	return nearest[0]?.start ?? now;
}
