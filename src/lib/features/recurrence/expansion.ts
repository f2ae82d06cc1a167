import { sameValue } from '../../core/equality.js';
import { toError } from '../../core/errors.js';
import type { TimelineEvent } from '../../core/event.js';
import type { Span } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';
import { occurrencesOf } from '../../recurrence/occurrences.js';

/** The occurrences of series in a span, and what was wrong with any of them. */
export interface Expansion<T> {
	occurrences: Map<string, TimelineEvent<T>>;
	faults: Error[];
}

/** Expands series over a span; occurrences that equal one in `before` stay that same object. */
export function expandSeries<T>(
	series: Iterable<TimelineEvent<T>>,
	span: Span | undefined,
	zone: Zone,
	before?: Expansion<T>
): Expansion<T> {
	const { occurrences, faults }: Expansion<T> = { occurrences: new Map(), faults: [] };
	for (const one of span ? series : []) {
		try {
			for (const event of occurrencesOf(one, span as Span, zone, (fault) => faults.push(fault))) {
				const old = before?.occurrences.get(event.id);
				occurrences.set(event.id, old && sameValue(old, event) ? old : event);
			}
		} catch (thrown) {
			faults.push(toError(thrown));
		}
	}
	return { occurrences, faults };
}
