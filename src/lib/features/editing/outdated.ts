import type { TimelineEvent } from '../../core/event.js';
import { patchBetween } from '../../core/patch.js';
import { isSeries } from '../../core/span.js';
import type { Step } from '../../engine/events/transaction.js';

/**
 * Whether a step was worked out from a state of its series that `stored` no longer is. Exceptions are
 * keyed by time, so on another state it would miss, double or drop occurrences. After a failed
 * write, any move or split is outdated, as it carries all that the write had shown.
 */
export function isOutdated<T>(
	{ before, after }: Step<T>,
	stored: TimelineEvent<T> | undefined,
	afterFailure: boolean
): boolean {
	if (!before || !after || !stored || !(isSeries(before) || isSeries(stored))) return false;
	const patch = patchBetween(before, after);
	const isElsewhere = +stored.start !== +before.start;
	if (patch.start || 'rrule' in patch)
		return afterFailure || isElsewhere || keysOf(stored) !== keysOf(before);
	return (
		'overrides' in patch &&
		(isElsewhere || (afterFailure && `${stored.rrule}` !== `${before.rrule}`))
	);
}

function keysOf({ overrides }: TimelineEvent<unknown>): string {
	return `${Object.keys(overrides ?? {})
		.map(Date.parse)
		.sort()}`;
}

/** Whether a step's id has gone to an event with neither its title nor its start, as in another list. */
export function isStranger<T>(
	{ before, after }: Step<T>,
	stored: TimelineEvent<T> | undefined
): boolean {
	return (
		!!stored &&
		![before, after].some(
			(one) => one && (one.title === stored.title || +one.start === +stored.start)
		)
	);
}
