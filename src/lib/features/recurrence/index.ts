import { sameValue } from '../../core/equality.js';
import { toError } from '../../core/errors.js';
import type { EventInput, TimelineEvent } from '../../core/event.js';
import type { Span } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';
import type { Expansion } from '../../engine/events/event-store.svelte.js';
import type { Update } from '../../engine/events/transaction.js';
import { editSeries, type SeriesEdit } from '../../recurrence/edit-series.js';
import { assertHasDates } from '../../recurrence/extent.js';
import { withExceptionsKept } from '../../recurrence/follow-exceptions.js';
import { occurrencesOf } from '../../recurrence/occurrences.js';
import { pinZone } from '../../recurrence/pin-zone.js';

/** Expands series over a span. An occurrence that equals one in `previous` stays the same object. */
export function expandSeries<T>(
	series: Iterable<TimelineEvent<T>>,
	span: Span,
	zone: Zone,
	previous?: Expansion<T>
): Expansion<T> {
	const { occurrences, errors }: Expansion<T> = { occurrences: new Map(), errors: [] };
	for (const one of series) {
		try {
			for (const event of occurrencesOf(one, span, zone, (error) => errors.push(error))) {
				const old = previous?.occurrences.get(event.id);
				occurrences.set(event.id, old && sameValue(old, event) ? old : event);
			}
		} catch (thrown) {
			errors.push(toError(thrown));
		}
	}
	return { occurrences, errors };
}

/** Applies an edit of one occurrence to its series. */
export function editOccurrence<T>(
	series: TimelineEvent<T>,
	occurrence: TimelineEvent<T>,
	{ patch, scope = 'this', countsAll }: Update<T>,
	zone: Zone
): SeriesEdit<T> {
	return editSeries(series, occurrence, patch, scope, zone, countsAll);
}

/** If a patch moved the start of a series, moves the series' exceptions with it. */
export function keepExceptions<T>(
	before: TimelineEvent<T>,
	after: TimelineEvent<T>,
	patch: Partial<EventInput<T>>,
	zone: Zone
): TimelineEvent<T> {
	const isMoved = +after.start !== +before.start || after.timezone !== before.timezone;
	return isMoved && before.overrides && !('overrides' in patch) && !after.allDay === !before.allDay
		? withExceptionsKept(before, after, zone)
		: after;
}

/** Throws if a series has no occurrences, and otherwise sets the time zone that its exceptions depend on. */
export function finishSeries<T>(
	after: TimelineEvent<T>,
	before: TimelineEvent<T> | undefined,
	zone: Zone
): TimelineEvent<T> {
	assertHasDates(after, before, zone);
	return pinZone(after, before, zone);
}

export { scopeDates } from '../../recurrence/scope-dates.js';
