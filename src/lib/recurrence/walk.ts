import { DAY_MS, dayFromParts, dayParts, LAST_DAY, startOfWeek, type Day } from '../core/day.js';
import { dayFilter } from './rule-days.js';
import { modulo, positions, timesOfDay } from './rule-times.js';
import { DAILY, MONTHLY, WEEKLY, YEARLY, type Rule } from './rule.js';

/** Visits in order a rule's wall times from `from` to `to` inclusive; `UNTIL` is the caller's. */
export function walkRule(
	rule: Rule,
	start: number,
	from: number,
	to: number,
	visit: (wall: number) => void
): void {
	const { FREQ, INTERVAL = 1, WKST = 1, COUNT } = rule;
	const first = Math.floor(start / DAY_MS);
	const last = Math.min(Math.floor(to / DAY_MS), LAST_DAY);
	// Only COUNT needs to know what came before the range.
	const seek = COUNT ? first : Math.max(first, Math.floor(from / DAY_MS));
	if (seek > last) return;
	const allows = dayFilter(rule, first);
	const timesOn = timesOfDay(rule, start);
	let left = COUNT ?? Infinity;

	function take(day: Day, times: number[]): void {
		if (day > first && (day + 1) * DAY_MS <= from) left -= times.length;
		else {
			for (const time of times) {
				const wall = day * DAY_MS + time;
				if (wall >= start && left-- > 0 && wall >= from && wall <= to) visit(wall);
			}
		}
	}

	// Periods are measured in months or in days; a finer frequency is walked day by day.
	const inMonths = FREQ >= MONTHLY;
	const size = FREQ === YEARLY ? 12 : FREQ === WEEKLY ? 7 : 1;
	const step = FREQ < DAILY ? 1 : size * INTERVAL;
	const picks = FREQ >= DAILY && rule.BYSETPOS;
	// Numbered weeks make up a year of their own, which starts with the week of 4 January.
	const inWeeks = FREQ === YEARLY && rule.BYWEEKNO;
	const indexOf = (day: Day): number =>
		inMonths ? monthIndex(inWeeks ? startOfWeek(day, WKST) + 3 : day) : day;
	const dayAt = (index: number): Day => {
		const day = inMonths ? dayFromParts(0, index + 1, 1) : index;
		return inWeeks ? startOfWeek(day + 3, WKST) : day;
	};
	const anchor = inWeeks && !allows(first) ? monthIndex(first) : indexOf(first);
	const origin = FREQ === WEEKLY ? startOfWeek(first, WKST) : anchor - modulo(anchor, size);

	let period = indexOf(seek) - modulo(indexOf(seek) - origin, step);
	for (const final = indexOf(last); period <= final && left > 0; period += step) {
		const end = dayAt(period + size);
		if (picks) {
			const days: Day[] = [];
			for (let day = dayAt(period); day < end; day++) if (allows(day)) days.push(day);
			if (!days.length) continue;
			const times = timesOn(first);
			for (const index of positions(picks, days.length * times.length)) {
				take(days[Math.floor(index / times.length)], [times[index % times.length]]);
			}
		} else {
			// `| 0` keeps the day an integer for the engine, whose remainder of a float is slow.
			for (let day = Math.max(dayAt(period), seek) | 0; day < end && day <= last; day++) {
				if (allows(day)) take(day, timesOn(day));
			}
		}
	}
}

function monthIndex(day: Day): number {
	const [year, month] = dayParts(day);
	return year * 12 + month - 1;
}
