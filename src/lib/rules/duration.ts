import { DAY_MINUTES, MINUTE_MS, localDay } from '../core/day.js';
import { show } from '../core/errors.js';
import type { Placement } from '../core/event.js';
import {
	refuseIf,
	type Rule,
	type RuleChange,
	type RuleResult,
	type Localization
} from './rule.js';
import { localizationOf } from './localization.js';

/** Refuses a length outside two bounds in minutes, unless the event had that length already. */
function checkDuration(
	{ event, previous }: RuleChange<unknown>,
	min: number,
	max: number,
	localization: Localization
): RuleResult {
	const length = minutesOf(event);
	if ((length >= min && length <= max) || (previous && minutesOf(previous) === length))
		return { passed: true };
	const { labels, formats } = localization;
	return refuseIf(
		length < min ? labels.tooShort(formats.duration(min)) : labels.tooLong(formats.duration(max))
	);
}

/** The rule behind a calendar's `minDuration` and `maxDuration`, which leave all-day events alone. */
export function durationLimits(limits: {
	minDuration: number;
	maxDuration: number;
}): Rule<unknown> {
	return {
		id: 'duration',
		evaluate: (change, context) =>
			change.event.allDay
				? { passed: true }
				: checkDuration(change, limits.minDuration, limits.maxDuration, localizationOf(context))
	};
}

/** Refuses an event that is shorter than some minutes. */
export function minDuration(minutes: number): Rule<unknown> {
	const min = readMinutes(minutes, 'minDuration');
	return {
		id: 'min-duration',
		evaluate: (change, context) => checkDuration(change, min, Infinity, localizationOf(context))
	};
}

/** Refuses an event that is longer than some minutes. */
export function maxDuration(minutes: number): Rule<unknown> {
	const max = readMinutes(minutes, 'maxDuration');
	return {
		id: 'max-duration',
		evaluate: (change, context) => checkDuration(change, 0, max, localizationOf(context))
	};
}

/** Refuses an event that is shorter than one `snapInterval`. */
export const minGranularityDuration: Rule<unknown> = {
	id: 'min-granularity-duration',
	evaluate: (change, context) =>
		checkDuration(change, context.snapInterval, Infinity, localizationOf(context))
};

function minutesOf({ start, end, allDay }: Placement): number {
	return allDay ? (localDay(end) - localDay(start)) * DAY_MINUTES : (+end - +start) / MINUTE_MS;
}

// Settings often arrive as text, from a form or the environment.
function readMinutes(given: unknown, name: string): number {
	const minutes = typeof given === 'string' && given.trim() ? +given : given;
	if (typeof minutes === 'number' && minutes >= 0) return minutes;
	throw new RangeError(`${name} got ${show(given)}: pass minutes, as in ${name}(30)`);
}
