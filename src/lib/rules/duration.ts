import { DAY_MINUTES, MINUTE_MS, localDay } from '../core/day.js';
import { show } from '../core/errors.js';
import type { Placement } from '../core/event.js';
import { refuseIf, type Rule, type RuleChange, type RuleResult, type Wording } from './rule.js';
import { wordingOf } from './wording.js';

/** Refuses a length outside two bounds in minutes, unless the event had that length already. */
export function judgeLength(
	{ event, previous }: RuleChange<unknown>,
	least: number,
	most: number,
	{ labels, formats }: Wording
): RuleResult {
	const length = minutesOf(event);
	if (previous && minutesOf(previous) === length) return { passed: true };
	return refuseIf(
		length < least
			? labels.tooShort(formats.duration(least))
			: length > most && labels.tooLong(formats.duration(most))
	);
}

/** Refuses an event that is shorter than some minutes. */
export function minDuration(minutes: number): Rule<unknown> {
	const least = readMinutes(minutes, 'minDuration');
	return {
		id: 'min-duration',
		evaluate: (change, context) => judgeLength(change, least, Infinity, wordingOf(context))
	};
}

/** Refuses an event that is longer than some minutes. */
export function maxDuration(minutes: number): Rule<unknown> {
	const most = readMinutes(minutes, 'maxDuration');
	return {
		id: 'max-duration',
		evaluate: (change, context) => judgeLength(change, 0, most, wordingOf(context))
	};
}

/** Refuses an event that is shorter than one `snapInterval`. */
export const minGranularityDuration: Rule<unknown> = {
	id: 'min-granularity-duration',
	evaluate: (change, context) =>
		judgeLength(change, context.snapInterval, Infinity, wordingOf(context))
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
