import { DAY_MS } from '../core/day.js';
import type { TimelineEvent } from '../core/event.js';
import { isSeries, spanOf } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import { occurrencesOf } from '../recurrence/occurrences.js';
import type { RuleChange } from './rule.js';

/** What the first write of a change did to its event. */
export interface Lead<T> {
	before?: TimelineEvent<T>;
	after?: TimelineEvent<T>;
}

const REACH_MS = 183 * DAY_MS;

/** Whether a change's first write has taken over what its second removes: a split, or the undo of one. */
export function isHandover<T>(
	{ before, after }: Lead<T> = {},
	{ type, event }: RuleChange<T>,
	zone: Zone
): boolean {
	if (!after || !isSeries(event)) return false;
	if (!before) return type === 'update';
	if (type !== 'delete' || `${before.rrule}` === `${after.rrule}`) return false;
	const [start, end] = [-REACH_MS, REACH_MS].map((ms) => new Date(+event.start + ms));
	const count = (series: TimelineEvent<T>): number =>
		isSeries(series) ? occurrencesOf(series, spanOf({ start, end }, zone), zone).length : 0;
	return count(after) > count(before);
}
