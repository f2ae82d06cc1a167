import { rangeOfEvent } from '../core/span.js';
import { isBusy, keepsPlace } from './availability.js';
import type { Rule, RuleChange, RuleContext, RuleResult } from './rule.js';
import { localizationOf } from './localization.js';

/** Refuses an event that shares time with another of its resource. */
export const noOverlap: Rule<unknown> = {
	id: 'no-overlap',
	appliesTo: ['create', 'update', 'undo'],
	evaluate: (change, context) => overlapOf(change, context, 'error')
};

/** Warns of an event that shares time with another of its resource. */
export const warnOnOverlap: Rule<unknown> = {
	id: 'warn-on-overlap',
	appliesTo: ['create', 'update', 'undo'],
	evaluate: (change, context) => overlapOf(change, context, 'warning')
};

function overlapOf(
	change: RuleChange<unknown>,
	context: RuleContext<unknown>,
	severity: 'error' | 'warning'
): RuleResult {
	const { event } = change;
	if (!isBusy(event) || keepsPlace(change)) return { passed: true };
	const { zone } = localizationOf(context);
	const { start, end } = rangeOfEvent(event, zone);
	const clash = context
		.eventsIn({ start, end }, { resourceId: event.resourceId ?? '' })
		.find((other) => {
			if (other.id === event.id || other.seriesId === event.id) return false;
			if (!isBusy(other)) return false;
			if ((other.resourceId || '') !== (event.resourceId || '')) return false;
			const taken = rangeOfEvent(other, zone);
			return +taken.start < +end && +start < +taken.end;
		});
	if (!clash) return { passed: true };
	const { labels } = localizationOf(context);
	return {
		passed: false,
		severity,
		message: labels.overlaps(clash.title || labels.untitled),
		conflict: clash
	};
}
