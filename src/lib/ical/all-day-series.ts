import { DAY_MS, type Day } from '../core/day.js';
import { withoutTimes, type Rule } from '../recurrence/rule.js';
import { produces, type WallSeries } from '../recurrence/wall-series.js';
import type { Entry } from './entry.js';
import { wallOf, type Time } from './times.js';
import { dayBegunAt, isRound } from './whole-days.js';

/** The day of an all-day series that a time names; a midnight east of Greenwich is the day before in UTC. */
export function dayNamed(series: WallSeries<unknown>, time: Time): Day {
	const { day, clock } = time;
	if (!time.time) return day;
	const isHome = time.offset === 0 && clock && clock.zone.name !== 'UTC';
	const local = isHome ? clock.zone.toWall(wallOf(time)) : undefined;
	if (local !== undefined && local % DAY_MS === 0) return local / DAY_MS;
	const [today, tomorrow] = [day, day + 1].map((each) => produces(series, each * DAY_MS));
	if (today !== tomorrow) return today ? day : day + 1;
	// The rule does not tell, so a round time is taken for the midnight of a zone that the file leaves out.
	return (isHome || !isRound(time) ? undefined : dayBegunAt(time)) ?? day;
}

/** An all-day rule, whose `UNTIL` may be the first or last moment of a local day, written in UTC. */
export function inDays(rule: Rule, { start, zones }: Entry): Rule {
	const plain = withoutTimes(rule);
	const { UNTIL } = rule;
	if (UNTIL?.offset !== 0) return plain;
	const clock = start.clock ?? zones.utc;
	const begun = dayBegunAt({ ...UNTIL, clock });
	const isLast = !isRound(UNTIL);
	// A round time stays on its UTC date, unless the calendar's zone or the start shows it to be a midnight.
	const isFirst = start.time !== undefined || clock.zone.toWall(wallOf(UNTIL)) % DAY_MS === 0;
	if (begun === undefined || !(isLast || isFirst)) return plain;
	const day = isLast ? begun - 1 : begun;
	return day === UNTIL.day ? plain : { ...plain, UNTIL: { day } };
}
