import { dayFromParts, dayParts, startOfWeek, weekday, type Day } from '../core/day.js';
import { MONTHLY, WEEKLY, YEARLY, type Rule } from './rule.js';

/** A test for the days that a rule allows; what the rule leaves open comes from its first day. */
export function dayFilter(rule: Rule, first: Day): (day: Day) => boolean {
	const { FREQ, BYYEARDAY, BYWEEKNO, WKST = 1 } = rule;
	let { BYDAY, BYMONTH, BYMONTHDAY } = rule;
	if (!BYDAY && !BYMONTHDAY && !BYYEARDAY) {
		if (FREQ === WEEKLY || BYWEEKNO) BYDAY = [[weekday(first), 0]];
		else if (FREQ > WEEKLY) {
			const [, month, date] = dayParts(first);
			BYMONTHDAY = [date];
			if (FREQ === YEARLY) BYMONTH ??= [month];
		}
	}
	const weekdays = BYDAY?.reduce((bits, by) => bits | (1 << by[0]), 0) ?? -1;
	const needsDate = FREQ > WEEKLY || BYMONTH || BYMONTHDAY || BYYEARDAY || BYWEEKNO;
	const nthInMonth = FREQ === MONTHLY || BYMONTH;
	// Sets keep the cost of a day the same however long the rule's lists are.
	const [monthDays, yearDays, weeks] = [BYMONTHDAY, BYYEARDAY, BYWEEKNO].map(
		(list) => list && new Set(list)
	);
	const nthsByWeekday: Set<number>[] = [];
	if (needsDate) for (const [day, nth] of BYDAY ?? []) (nthsByWeekday[day] ??= new Set()).add(nth);
	let month = 0;
	let monthStart = 0;
	let monthEnd = 0;
	/** The first days of the year before, this year and the next two. */
	let years: Day[] = [];

	function allowsDate(day: Day): boolean {
		// Days come in order, so the calendar is asked once a month.
		if (day < monthStart || day >= monthEnd) {
			const [year, number, date] = dayParts(day);
			month = number;
			monthStart = day - date + 1;
			monthEnd = dayFromParts(year, month + 1, 1);
			if (!(day >= years[1] && day < years[2]))
				years = [-1, 0, 1, 2].map((offset) => dayFromParts(year + offset, 1, 1));
		}
		if (BYMONTH && !BYMONTH.includes(month)) return false;
		if (monthDays && !hasNth(monthDays, day, monthStart, monthEnd, 1)) return false;
		if (yearDays && !hasNth(yearDays, day, years[1], years[2], 1)) return false;
		const nths = nthsByWeekday[weekday(day)];
		const start = nthInMonth ? monthStart : years[1];
		const end = nthInMonth ? monthEnd : years[2];
		if (nths && !nths.has(0) && !hasNth(nths, day, start, end, 7)) return false;
		if (!weeks) return true;
		// A week belongs to the year that holds its fourth day.
		const fourth = startOfWeek(day, WKST) + 3;
		const year = fourth < years[1] ? 0 : fourth < years[2] ? 1 : 2;
		return hasNth(weeks, fourth, years[year], years[year + 1], 7);
	}

	return (day) => (weekdays & (1 << weekday(day))) !== 0 && (!needsDate || allowsDate(day));
}

/** Whether a set has the number of a day's run of `size` days, counted from `start` or back from `end`. */
function hasNth(nths: Set<number>, day: Day, start: Day, end: Day, size: number): boolean {
	return nths.has(Math.floor((day - start) / size) + 1) || nths.has(Math.floor((day - end) / size));
}
