import { EventIndex } from '../core/event-index.js';
import type { EventData, TimelineEvent } from '../core/event.js';
import { isSeries } from '../core/span.js';
import { getZone } from '../core/zone.js';
import { checkSeries } from './check-series.js';
import { finderOver, type StoredEvents } from './finder.js';
import {
	violationsOf,
	type Rule,
	type RuleChange,
	type RuleContext,
	type Violation
} from './rule.js';

/** One write of a change. An undo that removes an event has the same object as `event` and `previous`. */
export interface CheckedWrite<T = EventData> extends RuleChange<T> {
	/** The occurrences that this write removes continue in another series, so they do not count as deletes. */
	handsOver?: boolean;
}

/** Runs the rules on each write of a change, as if the other writes were already stored. */
export function checkChanges<T>(
	rules: readonly Rule<T>[],
	writes: readonly CheckedWrite<T>[],
	context: Omit<RuleContext<T>, 'eventsIn'>,
	stored: StoredEvents<T>
): Violation[] {
	if (!rules.length) return [];
	const zone = getZone(context.timezone);
	const ids = new Set(writes.map(({ event }) => event.id));
	const results = new EventIndex<T>();
	for (const { type, event, previous } of writes)
		if (type !== 'delete' && event !== previous) results.set(event.id, event);

	return writes.flatMap(({ handsOver = false, ...change }) => {
		const { type, event } = change;
		if (type === 'delete' && handsOver) return [];
		// A series' occurrences can overlap each other, so they are looked up at their new times. A
		// single event is still found at its stored time.
		const expands = type !== 'delete' && isSeries(event);
		const isReplaced = (id: string): boolean => ids.has(id) && (expands || id !== event.id);
		const source: StoredEvents<T> =
			writes.length === 1 && !expands
				? stored
				: (span, resourceId) => [
						...stored(span, resourceId).filter((one) => !isReplaced(storedIdOf(one))),
						...results.touching(span).filter(({ id }) => isReplaced(id))
					];
		return expands
			? checkSeries(rules, change, context, source, handsOver)
			: violationsOf(rules, change, { ...context, eventsIn: finderOver(source, zone) });
	});
}

/** The id of an occurrence's series, or else the event's own. A copy of an occurrence has its own. */
function storedIdOf({ id, seriesId }: TimelineEvent<unknown>): string {
	return seriesId && id.startsWith(`${seriesId}@`) ? seriesId : id;
}
