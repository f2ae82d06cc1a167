import { DAY_MS, HOUR_MS, MINUTE_MS, dayFromParts, dayParts, weekday } from '../core/day.js';
import { modulo } from './rule-times.js';
import { MONTHLY, WEEKLY, type Rule } from './rule.js';

const LATE_DATES = [28, 29, 30, 31];

/** A rule rewritten so that its occurrence at one wall time falls on another, and the rest follow. */
export function shiftRule(rule: Rule, from: number, to: number): Rule {
	const [before, after] = [from, to].map((wall) => Math.floor(wall / DAY_MS));
	const days = after - before;
	const shifted = { ...rule };
	const rotate = (
		values: number[] | undefined,
		by: number,
		size: number,
		first: number
	): number[] | undefined =>
		values?.map((value) => modulo(value + by - first, size) + first).sort((a, b) => a - b);
	const unitsMoved = (unit: number): number => Math.floor(to / unit) - Math.floor(from / unit);
	shifted.BYHOUR = rotate(rule.BYHOUR, unitsMoved(HOUR_MS), 24, 0);
	shifted.BYMINUTE = rotate(rule.BYMINUTE, unitsMoved(MINUTE_MS), 60, 0);
	if (!days) return shifted;

	const [year, month, date] = dayParts(after);
	const fromEnd = after - dayFromParts(year, month + 1, 1);
	const { BYDAY, BYSETPOS, BYMONTHDAY } = rule;
	const [, monthBefore, dateBefore] = dayParts(before);
	// A rule for whole months, such as a school term, keeps them when one occurrence leaves its month.
	const fillsMonths =
		rule.FREQ < MONTHLY || (!BYSETPOS && !BYMONTHDAY && BYDAY?.every(([, nth]) => !nth));
	const whole = rule.BYMONTH?.includes(month) ? 0 : Math.round(days / 30.4);
	const months = fillsMonths ? whole : month - monthBefore;
	shifted.BYMONTH = rotate(rule.BYMONTH, months, 12, 1);
	shifted.BYYEARDAY = rule.BYYEARDAY?.map((day) => day + days);
	shifted.BYDAY = BYDAY?.map(([day, nth]) => [modulo(day + days - 1, 7) + 1, nth]);
	// An interval counts weeks from WKST, so the week's first day moves along.
	if (rule.FREQ === WEEKLY && (rule.INTERVAL ?? 1) > 1 && BYDAY && BYDAY.length > 1) {
		shifted.WKST = modulo((rule.WKST ?? 1) + days - 1, 7) + 1;
	}

	const nth = BYDAY?.length === 1 && (BYDAY[0][1] || (BYSETPOS?.length === 1 && BYSETPOS[0]));
	if (nth && (rule.FREQ === MONTHLY || rule.BYMONTH)) {
		// A fifth weekday is missing from most months, so it is called the last.
		const position =
			date > 28 || (nth < 0 && fromEnd >= 7 * nth) ? Math.floor(fromEnd / 7) : Math.ceil(date / 7);
		shifted.BYDAY = [[weekday(after), position]];
		shifted.BYSETPOS = undefined;
	}
	if (isOneDate(rule)) {
		shifted.BYSETPOS = undefined;
		const [named = dateBefore] = BYMONTHDAY ?? [];
		// Not every month has a 29th to 31st, and shorter months must keep their occurrence.
		const crossesBack = days < 0 && month !== monthBefore;
		const isLate =
			rule.FREQ === MONTHLY
				? date > 28 || (crossesBack && fromEnd === -1)
				: date > 28 && month === 2;
		if (isLate && (named < date || crossesBack)) {
			if (rule.FREQ > MONTHLY) shifted.BYMONTH ??= [month];
			return named < 0 || fromEnd === -1 || crossesBack
				? { ...shifted, BYMONTHDAY: [fromEnd] }
				: { ...shifted, BYMONTHDAY: LATE_DATES.slice(0, date - 27), BYSETPOS: [-1] };
		}
		if (BYSETPOS) return { ...shifted, BYMONTHDAY: [date] };
	}
	if (BYMONTHDAY?.length === 1)
		shifted.BYMONTHDAY = [BYMONTHDAY[0] < 0 && fromEnd > -15 ? fromEnd : date];
	else shifted.BYMONTHDAY = BYMONTHDAY?.map((day) => shiftDate(day, days));
	return shifted;
}

/** Moves one of a month's dates. Before the 1st, and on the 31st, it counts from the month's end. */
function shiftDate(date: number, days: number): number {
	const moved = date + days;
	if (date < 0) return moved;
	if (moved <= 0) return moved - 1;
	return moved === 31 ? -1 : moved;
}

/** Whether a rule names one date of a month, also as "the 30th, or the last day of a shorter month". */
export function isOneDate(rule: Rule): boolean {
	const { FREQ, BYDAY, BYYEARDAY, BYWEEKNO, BYMONTHDAY = [], BYSETPOS } = rule;
	if (FREQ < MONTHLY || BYDAY || BYYEARDAY || BYWEEKNO) return false;
	if (!BYSETPOS) return BYMONTHDAY.length < 2;
	const isLate = BYMONTHDAY.length > 1 && BYMONTHDAY.every((day, at) => day === LATE_DATES[at]);
	return FREQ === MONTHLY && `${BYSETPOS}` === '-1' && isLate;
}
