import { DAY_MS, dayParts, dayToIso, weekday, type Day } from '../../core/day.js';
import { sameValue } from '../../core/equality.js';
import { DAILY, MONTHLY, WEEKLY, YEARLY, type Rule } from '../../recurrence/rule.js';
import { lastAllowed, midnight, untilAt, type WallSeries } from '../../recurrence/wall-series.js';
import { dayIn } from './times.js';

/** The `frequency` of an event that does not repeat. */
export const NEVER = -1;
/** The `frequency` of a rule that the fields cannot express. */
export const CUSTOM = -2;

/** What the repeat fields hold. */
export interface Repeat {
	frequency: number;
	interval: number | null;
	weekdays: number[];
	monthly: 'date' | 'nth' | 'last';
	ends: 'never' | 'on' | 'after';
	until: string;
	count: number | null;
}

/** Which of its month's weekdays of that name a day is, from 1. */
export function nthOf(day: Day): number {
	return Math.ceil(dayParts(day)[2] / 7);
}

/** Whether a day is its month's last weekday of that name. */
export function isLastOfMonth(day: Day): boolean {
	return dayParts(day + 7)[2] <= 7;
}

/** The last day on which a rule's `UNTIL` lets an occurrence start. */
export function lastDayOf(rule: Rule, series: WallSeries<unknown>): Day {
	const timeOfDay = series.start - midnight(series.start);
	return Math.floor((lastAllowed(rule, series) - timeOfDay) / DAY_MS);
}

/** The fields for a series, seen from its occurrence on a day. */
export function repeatFor(series: WallSeries<unknown>, day: Day): Repeat {
	const [rule, second] = series.rules;
	const repeat: Repeat = {
		frequency: rule ? CUSTOM : NEVER,
		interval: 1,
		weekdays: [weekday(day)],
		monthly: 'date',
		ends: 'never',
		until: dayToIso(day + 91),
		count: 10
	};
	if (!rule) return repeat;
	const { FREQ, INTERVAL = 1, COUNT, UNTIL, WKST, ...parts } = rule;
	if (second || FREQ < DAILY || (COUNT && UNTIL)) return repeat;
	const nth = parts.BYDAY?.[0][1];
	const read: Repeat = {
		frequency: FREQ,
		interval: INTERVAL,
		weekdays: (FREQ === WEEKLY && parts.BYDAY?.map(([one]) => one)) || repeat.weekdays,
		monthly: !nth ? 'date' : nth < 0 ? 'last' : 'nth',
		ends: COUNT ? 'after' : UNTIL ? 'on' : 'never',
		until: UNTIL ? dayToIso(lastDayOf(rule, series)) : repeat.until,
		count: COUNT ?? repeat.count
	};
	return !Object.keys(parts).length || sameValue(parts, daysIn(read, day)) ? read : repeat;
}

/** The rule that fields say for a series that has an occurrence on a day, or the label for their fault. */
export function ruleIn(
	repeat: Repeat,
	series: WallSeries<unknown>,
	day: Day
): Rule | 'badCount' | 'incompleteTime' | 'endBeforeStart' {
	const { frequency, interval, ends, count } = repeat;
	const isCount = (n: number | null): n is number =>
		Number.isInteger(n) && Number(n) >= 1 && Number(n) <= 9999;
	if (!isCount(interval)) return 'badCount';
	const rule: Rule = { FREQ: frequency, ...daysIn(repeat, day), WKST: series.rules[0]?.WKST };
	if (interval > 1) rule.INTERVAL = interval;
	if (ends === 'after') return isCount(count) ? { ...rule, COUNT: count } : 'badCount';
	if (ends === 'never') return rule;
	const last = dayIn(repeat.until);
	if (!(last >= day)) return isNaN(last) ? 'incompleteTime' : 'endBeforeStart';
	return { ...rule, UNTIL: untilAt((last + 1) * DAY_MS - 1, series) };
}

// The days are always named, as the series may have begun on another day than the one in the editor.
function daysIn({ frequency, weekdays, monthly }: Repeat, day: Day): Partial<Rule> {
	const [, month, date] = dayParts(day);
	if (frequency === WEEKLY) return { BYDAY: weekdays.map((one) => [one, 0]) };
	if (frequency === YEARLY) return { BYMONTH: [month], BYMONTHDAY: [date] };
	if (frequency !== MONTHLY) return {};
	if (monthly === 'date') return { BYMONTHDAY: [date] };
	return { BYDAY: [[weekday(day), monthly === 'last' && isLastOfMonth(day) ? -1 : nthOf(day)]] };
}
