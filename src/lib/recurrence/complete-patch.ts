import type { EventInput, TimelineEvent } from '../core/event.js';
import { applyPatch, mergeOverrides, withResources } from '../core/patch.js';
import type { Zone } from '../core/zone.js';
import { withExceptionsKept } from './follow-exceptions.js';
import { onRuleOf } from './occurrences.js';

/**
 * Adds to a patch what follows from it for a stored event, so that a store which only replaces
 * fields ends up right: its other resources, other writers' exceptions, and exceptions that move along.
 */
export function completePatch<T, P extends Partial<EventInput<T>>>(
	stored: TimelineEvent<T>,
	given: P,
	zone: Zone,
	overrideKeys?: readonly string[]
): P {
	const patch = mergeOverrides(stored, withResources(stored, given), overrideKeys);
	if (!stored.overrides || 'overrides' in patch || 'rrule' in patch) return patch;
	const next = applyPatch(stored, patch, zone);
	const isMoved = +next.start !== +stored.start || next.timezone !== stored.timezone;
	if (!isMoved || !next.allDay !== !stored.allDay) return patch;
	// Keys are original starts. Left behind, removed occurrences would return and changed ones double.
	const { overrides } = onRuleOf(stored, () => withExceptionsKept(stored, next, zone));
	// The new keys are instants, which only match in the zone that they were worked out in.
	return { ...patch, overrides, ...(!next.allDay && !next.timezone && { timezone: zone.name }) };
}
