import { DAY_MS, dayFromParts, dayParts, LAST_DAY, startOfWeek, type Day } from '../core/day.js';
import { lowerBound } from '../core/lower-bound.js';
import { spend, withBudget } from './budget.js';
import { dayFilter } from './rule-days.js';
import { maxTimesPerDay, modulo, positions, timesOfDay } from './rule-times.js';
import { DAILY, MONTHLY, WEEKLY, YEARLY, type Rule } from './rule.js';

/** Takes a day and some of its times, in milliseconds since midnight; returns true to stop. */
type DayVisitor = (day: Day, times: number[]) => boolean;

/** A rule prepared for one start, with how far its `COUNT` has been followed. */
interface Walker {
	start: number;
	visitDays(from: Day, to: Day, visit: DayVisitor): void;
	/** There are `counted` times before the day `countedTo`. */
	counted: number;
	countedTo: Day;
	/** The wall time at which `COUNT` runs out, once that is known. */
	last?: number;
}

const GREGORIAN_CYCLE_DAYS = 146_097;

const walkers = /* @__PURE__ */ new WeakMap<Rule, Walker>();

/**
 * Visits a rule's wall times from `from` to `to` inclusive, in order, until `visit` returns `true`.
 * It applies `COUNT` but not `UNTIL`, whose meaning depends on the zone.
 */
export function walkRule(
	rule: Rule,
	start: number,
	from: number,
	to: number,
	visit: (wall: number) => unknown
): void {
	const low = Math.max(from, start);
	if (low > to || low >= (LAST_DAY + 1) * DAY_MS) return;
	withBudget(() => {
		const high = Math.min(to, lastByCount(rule, start, to));
		walkerFor(rule, start).visitDays(dayOfWall(low), dayOfWall(high), (day, times) => {
			for (let index = lowerBound(times, low - day * DAY_MS); index < times.length; index++) {
				const wall = day * DAY_MS + times[index];
				spend(4);
				if (wall > high || visit(wall) === true) return true;
			}
			return false;
		});
	});
}

/** The wall time at which a rule's `COUNT` runs out, or `Infinity` if that is after `to`. */
export function lastByCount(rule: Rule, start: number, to: number): number {
	const { COUNT } = rule;
	const lastDay = dayOfWall(to);
	if (!COUNT || COUNT > (lastDay - dayOfWall(start) + 1) * maxTimesPerDay(rule)) return Infinity;
	const walker = walkerFor(rule, start);
	if (walker.last === undefined && walker.countedTo <= lastDay) {
		let { counted } = walker;
		walker.visitDays(walker.countedTo, lastDay, (day, times) => {
			counted += times.length - lowerBound(times, start - day * DAY_MS);
			if (counted >= COUNT) walker.last = day * DAY_MS + times[times.length - 1 - counted + COUNT];
			return counted >= COUNT;
		});
		walker.counted = counted;
		walker.countedTo = lastDay + 1;
	}
	return walker.last !== undefined && walker.last <= to ? walker.last : Infinity;
}

/** How many times a rule gives up to a wall time, which is included. */
export function countTimes(rule: Rule, start: number, to: number): number {
	const { COUNT = Infinity } = rule;
	let count = 0;
	walkerFor(rule, start).visitDays(dayOfWall(start), dayOfWall(to), (day, times) => {
		count += lowerBound(times, to + 1 - day * DAY_MS) - lowerBound(times, start - day * DAY_MS);
		return count >= COUNT;
	});
	return Math.max(Math.min(count, COUNT), 0);
}

function walkerFor(rule: Rule, start: number): Walker {
	let walker = walkers.get(rule);
	if (walker?.start !== start) {
		const walkDays = dayWalker(rule, start);
		const visitDays: Walker['visitDays'] = (from, to, visit) =>
			withBudget(() => walkDays(from, to, visit));
		walkers.set(rule, (walker = { start, visitDays, counted: 0, countedTo: dayOfWall(start) }));
	}
	return walker;
}

/** Visits the days that a rule's pattern has between two days, both included, whatever its end. */
function dayWalker(rule: Rule, start: number): Walker['visitDays'] {
	const { FREQ, INTERVAL = 1, WKST = 1 } = rule;
	const first = dayOfWall(start);
	const allows = dayFilter(rule, first);
	const timesOn = timesOfDay(rule, start);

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

	return (from, to, visitor) => {
		let lastFound = from;
		const visit: DayVisitor = (day, times) => times.length > 0 && visitor((lastFound = day), times);
		spend(10);
		let period = indexOf(from) - modulo(indexOf(from) - origin, step);
		for (const final = indexOf(to); period <= final; period += step) {
			const [begin, end] = [dayAt(period), dayAt(period + size)];
			// The calendar repeats, so a rule that gives nothing in a whole cycle never will.
			if (begin - lastFound > GREGORIAN_CYCLE_DAYS * INTERVAL + 366) return;
			spend(end - begin);
			if (picks) {
				const days: Day[] = [];
				for (let day = begin; day < end; day++) if (allows(day)) days.push(day);
				if (!days.length) continue;
				spend(10 + 4 * picks.length);
				const times = timesOn(first);
				for (const index of positions(picks, days.length * times.length)) {
					const day = days[Math.floor(index / times.length)];
					if (day >= from && day <= to && visit(day, [times[index % times.length]])) return;
				}
			} else {
				// `| 0` keeps the day an integer for the engine, whose remainder of a float is slow.
				for (let day = Math.max(begin, from) | 0; day < end && day <= to; day++) {
					if (allows(day) && visit(day, timesOn(day))) return;
				}
			}
		}
	};
}

function dayOfWall(wall: number): Day {
	return Math.min(Math.floor(wall / DAY_MS), LAST_DAY);
}

function monthIndex(day: Day): number {
	const [year, month] = dayParts(day);
	return year * 12 + month - 1;
}
