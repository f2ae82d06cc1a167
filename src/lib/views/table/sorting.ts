import { DAY_MINUTES, MINUTE_MS } from '../../core/day.js';
import type { TimelineEvent } from '../../core/event.js';
import { daysOf, rangeOfEvent } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';

/** A column that comes after the title. */
export type DetailColumn = 'duration' | 'location' | 'category';

/** A column of the table, by the key of its label. */
export type Column = 'when' | 'title' | DetailColumn;

/** The order of the table's rows. */
export interface Sorting {
	column: Column;
	descending: boolean;
}

/** An event's length in minutes. An all-day event has whole days, even across a clock change. */
export function minutesOf(event: TimelineEvent, zone: Zone): number {
	if (!event.allDay) return (+event.end - +event.start) / MINUTE_MS;
	const { start, end } = daysOf(event, zone);
	return (end - start) * DAY_MINUTES;
}

/** Sorts events that are in start order by a column. Text follows the locale, and blanks come last. */
export function sortByColumn(
	events: readonly TimelineEvent[],
	{ column, descending }: Sorting,
	zone: Zone,
	locale: string
): readonly TimelineEvent[] {
	if (column === 'when' && !descending) return events;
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
