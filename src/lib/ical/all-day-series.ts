import { DAY_MS, type Day } from '../core/day.js';
import { withoutTimes, type Rule } from '../recurrence/rule.js';
import { produces, type WallSeries } from '../recurrence/wall-series.js';
import type { Entry } from './entry.js';
import { wallOf, type Time } from './times.js';
import { dayBegunAt, isRound } from './whole-days.js';

/** The day of an all-day series that a time names; a midnight east of Greenwich is the day before in UTC. */
export function dayNamed(series: WallSeries<unknown>, time: Time, isAdded: boolean): Day {
	const { day, clock } = time;
	if (!time.time || !clock) return day;
	const hasZone = clock.zone.name !== 'UTC';
	if (hasZone && time.offset !== 0) return day;
	const local = clock.zone.toWall(wallOf(time));
	if (local % DAY_MS === 0) return local / DAY_MS;
	const [today, tomorrow] = [day * DAY_MS, (day + 1) * DAY_MS].map(
		(wall) => !isAdded && (series.exceptions.has(wall) || produces(series, wall))
	);
	if (today !== tomorrow) return today ? day : day + 1;
	// The series does not tell, so a round time is the midnight of a zone that the file leaves out.
	return hasZone || !isRound(time) ? day : (dayBegunAt(time) ?? day);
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
	const isFirst =
		start.time !== undefined ||
		begun === start.day ||
		clock.zone.toWall(wallOf(UNTIL)) % DAY_MS === 0;
	if (begun === undefined || !(isLast || isFirst)) return plain;
	const day = isLast ? begun - 1 : begun;
	return day === UNTIL.day ? plain : { ...plain, UNTIL: { day } };
}
