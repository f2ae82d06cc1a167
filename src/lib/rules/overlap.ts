import type { TimelineEvent } from '../core/event.js';
import { resourcesOf } from '../core/resource.js';
import type { Bounds } from '../core/rough-bounds.js';
import { heldTime, isBusy, keepsPlace } from './held-time.js';
import { localizationOf } from './localization.js';
import type { Rule, RuleChange, RuleContext, RuleResult } from './rule.js';

/** Refuses an event that shares time with more events of a resource than its capacity allows. */
export const noOverlap: Rule<unknown> = {
	id: 'no-overlap',
	appliesTo: ['create', 'update', 'undo'],
	evaluate: (change, context) => checkOverlap(change, context, 'error')
};

/** Warns of what `noOverlap` refuses. */
export const warnOnOverlap: Rule<unknown> = {
	id: 'warn-on-overlap',
	appliesTo: ['create', 'update', 'undo'],
	evaluate: (change, context) => checkOverlap(change, context, 'warning')
};

/** An event with the time for which it holds a resource. */
export interface Hold<T> extends Bounds {
	event: TimelineEvent<T>;
}

/** Returns the events that occupy a resource during a time range, buffers included. */
export function holdsIn<T>(
	{ from, to }: Bounds,
	resourceId: string,
	context: RuleContext<T>
): Hold<T>[] {
	const { zone } = localizationOf(context);
	const range = { start: new Date(from), end: new Date(to) };
	const holds: Hold<T>[] = [];
	for (const event of context.eventsIn(range, { resourceId, includeBuffers: true })) {
		if (!isBusy(event) || !resourcesOf(event).includes(resourceId)) continue;
		const { from, to } = heldTime(event, zone);
		holds.push({ from, to, event });
	}
	return holds;
}

/** Returns the event that first fills a resource's capacity during a time range, if any. */
export function findFull<T>(
	holds: readonly Hold<T>[],
	time: Bounds,
	capacity: number
): Hold<T> | undefined {
	const meets = ({ from, to }: Bounds): boolean => from < time.to && time.from < to;
	if (capacity === 1) return holds.find(meets);
	const meeting = holds.filter(meets).sort((a, b) => a.from - b.from);
	// An event of no length counts at its one moment.
	const ends = meeting.map(({ from, to }) => Math.max(to, from + 1)).sort((a, b) => a - b);
	let ended = 0;
	return meeting.find(({ from }, index) => {
		while (ends[ended] <= from) ended++;
		return index + 1 - ended >= capacity;
	});
}

function findConflict<T>(
	event: TimelineEvent<T>,
	context: RuleContext<T>
): TimelineEvent<T> | undefined {
	const time = heldTime(event, localizationOf(context).zone);
	for (const resourceId of resourcesOf(event)) {
		const others = holdsIn(time, resourceId, context).filter(
			({ event: { id, seriesId } }) => id !== event.id && seriesId !== event.id
		);
		const full = findFull(others, time, context.schedule?.capacityOf(resourceId) ?? 1);
		if (full) return full.event;
	}
}

function checkOverlap(
	change: RuleChange<unknown>,
	context: RuleContext<unknown>,
	severity: 'error' | 'warning'
): RuleResult {
	const { event, previous } = change;
	const holdsMore = (side: 'before' | 'after'): boolean =>
		(event.buffer?.[side] ?? 0) > (previous?.buffer?.[side] ?? 0);
	const isNew = !keepsPlace(change) || holdsMore('before') || holdsMore('after');
	const conflict = isNew && isBusy(event) && findConflict(event, context);
	if (!conflict) return { passed: true };
	const { labels } = localizationOf(context);
	return {
		passed: false,
		severity,
		message: labels.overlaps(conflict.title || labels.untitled),
		conflict
	};
}
