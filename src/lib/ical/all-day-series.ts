import { DAY_MS, HOUR_MS, MINUTE_MS, localDay, type Day } from '../core/day.js';
import { withoutTimes, type Rule } from '../recurrence/rule.js';
import { produces, type WallSeries } from '../recurrence/wall-series.js';
import type { CalendarZones } from './calendar-zones.js';
import { propertyOf } from './components.js';
import type { Entry } from './entry.js';
import { wallOf, type Time } from './times.js';
import { dayBegunAt, isRound } from './whole-days.js';

/** The day of an all-day series that a time names; a midnight east of Greenwich is the day before in UTC. */
export function dayNamed(series: WallSeries<unknown>, time: Time, zones: CalendarZones, isAdded: boolean): Day {
	const { day, clock } = time;
	if (!time.time || !clock || time.offset) return day;
	const hasZone = clock.zone.name !== 'UTC';
	if (hasZone && time.offset !== 0) return day;
	const local = zones.dayStartingAt(wallOf(time));
	if (local !== undefined) return local;
	const [today, tomorrow] = [day * DAY_MS, (day + 1) * DAY_MS].map(
		(wall) => !isAdded && (series.exceptions.has(wall) || produces(series, wall))
	);
	if (today !== tomorrow) return today ? day : day + 1;
	// The series does not tell, so a round time is the midnight of a zone that the file leaves out.
	return hasZone || !isRound(time) ? day : (dayBegunAt(time, zones) ?? day);
}

/** An all-day rule, whose `UNTIL` may be the first or last moment of a local day, written in UTC. */
export function inDays(rule: Rule, entry: Entry): Rule {
	const plain = withoutTimes(rule);
	const { UNTIL } = rule;
	if (UNTIL?.offset !== 0) return plain;
	const day = lastDay(UNTIL, entry);
	return day === UNTIL.day ? plain : { ...plain, UNTIL: { day } };
}

function lastDay(until: Time, { event, start, zones, component }: Entry): Day {
	const at = wallOf(until);
	// A start that is written as a time shows where the series' midnight lies.
	if (start.time !== undefined && start.clock) {
		if (start.offset === undefined) return Math.floor(start.clock.zone.toWall(at) / DAY_MS);
		const ahead = localDay(event.start) * DAY_MS - wallOf(start);
		const clockChange = start.time && isRound(until) ? HOUR_MS : 0;
		return Math.floor((at + ahead + clockChange) / DAY_MS);
	}
	const { zone } = zones.utc;
	const begun = dayBegunAt(until, zones);
	if (begun === undefined) return until.day;
	// Without a zone, any time just before a full or half hour is taken for the end of a day.
	const period = zone.name === 'UTC' ? HOUR_MS / 2 : DAY_MS;
	const passed = zone.toWall(at) % period;
	if (passed >= period - MINUTE_MS) return begun - 1;
	// Exchange writes the local midnight of the last day, also when the file names no zone.
	const isExchange = !zones.home && !!propertyOf(component, 'X-MICROSOFT-CDO-ALLDAYEVENT');
	const isFirst = zones.dayStartingAt(at) !== undefined || isExchange || begun === start.day;
	return isFirst && isRound(until) ? begun : until.day;
}
