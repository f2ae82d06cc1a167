import { DAY_MS } from '../core/day.js';
import { FREQUENCIES, WEEKDAYS, type Rule } from './rule.js';

/** A rule as RFC 5545 text. */
export function writeRule({ FREQ, UNTIL, WKST, BYDAY, ...numbers }: Rule): string {
	const parts: Record<string, unknown> = {
		FREQ: FREQUENCIES[FREQ],
		...numbers,
		BYDAY: BYDAY?.map(([weekday, nth]) => `${nth || ''}${WEEKDAYS[weekday - 1]}`),
		WKST: WKST && WEEKDAYS[WKST - 1]
	};
	if (UNTIL) {
		const { day, time, offset } = UNTIL;
		const digits = new Date(day * DAY_MS + (time ?? 0) - (offset ?? 0))
			.toISOString()
			.replace(/[-:]/g, '');
		parts.UNTIL =
			time === undefined
				? digits.slice(0, 8)
				: digits.slice(0, 15) + (offset === undefined ? '' : 'Z');
	}
	return Object.entries(parts)
		.flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`))
		.join(';');
}

/** Rules as an event's `rrule`: text for one, a list for several, and nothing for none. */
export function writeRules(rules: readonly Rule[]): string | string[] | undefined {
	return rules.length > 1 ? rules.map(writeRule) : rules[0] && writeRule(rules[0]);
}
