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
	let month = 0;
	let monthStart = 0;
	let monthEnd = 0;
	let yearStart = 0;
	let yearEnd = 0;

	function allowsDate(day: Day): boolean {
		// Days come in order, so the calendar is asked once a month.
		if (day < monthStart || day >= monthEnd) {
			const parts = dayParts(day);
			month = parts[1];
			monthStart = day - parts[2] + 1;
			monthEnd = dayFromParts(parts[0], month + 1, 1);
			yearStart = dayFromParts(parts[0], 1, 1);
			yearEnd = dayFromParts(parts[0] + 1, 1, 1);
		}
		const start = nthInMonth ? monthStart : yearStart;
		const end = nthInMonth ? monthEnd : yearEnd;
		return (
			(!BYMONTH || BYMONTH.includes(month)) &&
			(!BYMONTHDAY || BYMONTHDAY.some((nth) => isNth(nth, day, monthStart, monthEnd, 1))) &&
			(!BYYEARDAY || BYYEARDAY.some((nth) => isNth(nth, day, yearStart, yearEnd, 1))) &&
			(!BYDAY ||
				BYDAY.some(
					(by) => by[0] === weekday(day) && (!by[1] || isNth(by[1], day, start, end, 7))
				)) &&
			(!BYWEEKNO || inWeeks(BYWEEKNO, startOfWeek(day, WKST) + 3))
		);
	}

	return (day) => (weekdays & (1 << weekday(day))) !== 0 && (!needsDate || allowsDate(day));
}

/** Whether a day is in the nth run of `size` days from `start`, or back from `end` if negative. */
function isNth(nth: number, day: Day, start: Day, end: Day, size: number): boolean {
	return nth === Math.floor((day - start) / size) + 1 || nth === Math.floor((day - end) / size);
}

// A week belongs to the year that holds its fourth day.
function inWeeks(weeks: number[], fourth: Day): boolean {
	const [year] = dayParts(fourth);
	const start = dayFromParts(year, 1, 1);
	const end = dayFromParts(year + 1, 1, 1);
	return weeks.some((nth) => isNth(nth, fourth, start, end, 7));
}
