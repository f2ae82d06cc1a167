import { DAY_MS, HOUR_MS, MINUTE_MS, type Day } from '../core/day.js';
import { spend } from './budget.js';
import { DAILY, type Rule } from './rule.js';

const UNITS = [1000, MINUTE_MS, HOUR_MS, DAY_MS];

/** The times that a rule gives on a day, as sorted milliseconds since midnight. */
export function timesOfDay(rule: Rule, start: number): (day: Day) => number[] {
	const { FREQ, INTERVAL = 1, BYSETPOS } = rule;
	// Wall time has no leap seconds.
	const lists = [rule.BYSECOND?.filter((second) => second < 60), rule.BYMINUTE, rule.BYHOUR];
	const fieldOf = (time: number, level: number): number =>
		Math.floor(modulo(time, UNITS[level + 1]) / UNITS[level]);

	// Parts finer than the frequency add times to each period. The other parts only filter periods.
	let times = [modulo(start, 1000)];
	for (let level = 0; level < Math.min(FREQ, DAILY); level++) {
		const finer = times;
		times = [];
		for (const value of lists[level] ?? [fieldOf(start, level)]) {
			for (const time of finer) times.push(value * UNITS[level] + time);
		}
	}
	spend(4 * times.length);
	if (FREQ >= DAILY) return () => times;
	if (BYSETPOS) times = positions(BYSETPOS, times.length).map((index) => times[index]);

	const step = UNITS[FREQ] * INTERVAL;
	const origin = start - modulo(start, UNITS[FREQ]);
	const allowed = (slot: number): boolean =>
		lists.every((list, level) => level < FREQ || !list || list.includes(fieldOf(slot, level)));
	// Days whose first period starts at the same time are alike, which keeps a long COUNT cheap.
	const byPhase = new Map<number, number[]>();
	return (day) => {
		const phase = Math.min(modulo(origin - day * DAY_MS, step), DAY_MS);
		let found = byPhase.get(phase);
		if (!found) {
			spend(4 * Math.ceil(DAY_MS / step) * Math.max(times.length, 1));
			byPhase.set(phase, (found = []));
			for (let slot = phase; slot < DAY_MS; slot += step) {
				if (allowed(slot)) for (const time of times) found.push(slot + time);
			}
		}
		return found;
	};
}

/** An upper bound on the times that a rule gives on one day. */
export function maxTimesPerDay({ FREQ, BYSECOND, BYMINUTE, BYHOUR }: Rule): number {
	const level = Math.min(FREQ, DAILY);
	const finer = [BYSECOND, BYMINUTE, BYHOUR].slice(0, level);
	return finer.reduce((count, list) => count * (list?.length ?? 1), DAY_MS / UNITS[level]);
}

/** The indexes, in order, that `BYSETPOS` picks from a set of some size. */
export function positions(picks: number[], size: number): number[] {
	return [...new Set(picks.map((pick) => (pick < 0 ? size + pick : pick - 1)))]
		.filter((index) => index >= 0 && index < size)
		.sort((a, b) => a - b);
}

/** A remainder that is never negative, which times before 1970 need. */
export function modulo(value: number, divisor: number): number {
	return value - Math.floor(value / divisor) * divisor;
}
