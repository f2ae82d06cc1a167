import { DAY_MINUTES, MINUTE_MS } from '../../core/day.js';
import type { TimelineEvent } from '../../core/event.js';
import { daysOf, rangeOfEvent } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';

/** A column of the table, by the key of its label. */
export type Column = 'when' | 'title' | 'duration' | 'location' | 'category';

/** The order of the table's rows. */
export interface Sorting {
	column: Column;
	descending: boolean;
}

/** How long an event lasts; an all-day one in whole days, whatever the clocks do. */
export function minutesOf(event: TimelineEvent, zone: Zone): number {
	if (!event.allDay) return (+event.end - +event.start) / MINUTE_MS;
	const { start, end } = daysOf(event, zone);
	return (end - start) * DAY_MINUTES;
}

/** Events by a column, text as the locale orders it; blanks come last, and equals keep their order. */
export function sortByColumn(
	events: readonly TimelineEvent[],
	{ column, descending }: Sorting,
	zone: Zone,
	locale: string
): TimelineEvent[] {
	const { compare } = new Intl.Collator(locale, { numeric: true });
	const valueOf = (event: TimelineEvent): number | string => {
		if (column === 'when') return +rangeOfEvent(event, zone).start;
		return column === 'duration' ? minutesOf(event, zone) : String(event[column] ?? '').trim();
	};
	return events
		.map((event) => [valueOf(event), event] as const)
		.sort(([a], [b]) => {
			if (a === '' || b === '') return +(a === '') - +(b === '');
			return (typeof a === 'number' ? a - +b : compare(a, `${b}`)) * (descending ? -1 : 1);
		})
		.map(([, event]) => event);
}
