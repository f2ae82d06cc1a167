import type { DayRange } from '../../core/day.js';
import { show } from '../../core/errors.js';
import { readDay } from '../../core/read-time.js';
import type { Zone } from '../../core/zone.js';
import type { ViewStateOptions } from '../options/options.js';

/** Reads the `validRange` option as days. */
export function readValidRange(given: ViewStateOptions['validRange'], zone: Zone): DayRange {
	const start = given?.start ? readDay(given.start, zone, 'validRange.start') : -Infinity;
	const end = given?.end ? readDay(given.end, zone, 'validRange.end') : Infinity;
	const isRange = !given || (typeof given === 'object' && !Array.isArray(given));
	if (isRange && start < end) return { start, end };
	throw new RangeError(`validRange is ${show(given)}: give { start, end } with a later end`);
}
