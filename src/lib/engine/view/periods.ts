import { startOfWeek, weekday, type Day, type DayRange } from '../../core/day.js';
import { show } from '../../core/errors.js';
import type { TimeInput } from '../../core/event.js';
import { addMonths, monthOf, monthsOfYear } from '../../core/months.js';

/** The length of the period that a view shows. */
export type Granularity = 'day' | 'week' | 'month' | 'year';

/** What the engine needs to know of a view. */
export interface ViewPeriod {
	id: string;
	granularity: Granularity;
	/** The days to show around a day, the end exclusive, in place of the granularity's. */
	range?: (date: Date) => { start: TimeInput; end: TimeInput };
	/** The day in focus after paging. */
	step?: (date: Date, direction: 1 | -1) => TimeInput;
}

/** How days make up weeks and months. */
export interface WeekShape {
	firstWeekday: number;
	/** Days in a week view. */
	length: number;
	/** ISO weekdays that are left out. */
	hidden: readonly number[];
	/** The calendar system of the months. */
	system: string;
}

/** What the engine knows of a built-in view. */
interface BuiltInPeriod extends ViewPeriod {
	/** Whether `continuous` applies to it. */
	canScrollOn?: boolean;
	/** Whether its month is not widened to whole weeks. */
	hasOwnDaysOnly?: boolean;
}

/** The periods of the built-in views, for an engine that is given no `views`. */
export const builtInPeriods: readonly BuiltInPeriod[] = [
	{ id: 'week-planner', granularity: 'week' },
	{ id: 'day-planner', granularity: 'day' },
	{ id: 'week-agenda', granularity: 'week' },
	{ id: 'day-agenda', granularity: 'day' },
	{ id: 'month', granularity: 'month', canScrollOn: true },
	{ id: 'year', granularity: 'year' },
	{ id: 'week-heatmap', granularity: 'week' },
	{ id: 'day-timeline', granularity: 'day', canScrollOn: true },
	{ id: 'week-timeline', granularity: 'week', canScrollOn: true },
	{ id: 'month-timeline', granularity: 'month', canScrollOn: true, hasOwnDaysOnly: true },
	{ id: 'year-timeline', granularity: 'year', canScrollOn: true },
	{ id: 'week-row', granularity: 'week' },
	{ id: 'multi-month', granularity: 'year' },
	{ id: 'table', granularity: 'month' }
];

/** The view with an id, in any letter case or by its other name; throws with the known ids. */
export function findView<V extends ViewPeriod>(views: readonly V[], id: string): V {
	const plain = (name: string): string =>
		String(name)
			.trim()
			.toLowerCase()
			.replace(/^(day|week)-grid$/, '$1-planner');
	const found =
		views.find((view) => view.id === id) ?? views.find((view) => plain(view.id) === plain(id));
	if (found) return found;
	throw new RangeError(
		`Unknown view ${show(id)}: use one of ${views.map((view) => view.id).join(', ')}`
	);
}

/** The period that holds a day. */
export function periodOf(granularity: Granularity, day: Day, shape: WeekShape): DayRange {
	if (granularity === 'month') return monthOf(day, shape.system);
	if (granularity === 'year') {
		const months = monthsOfYear(day, shape.system);
		return { start: months[0].start, end: months[months.length - 1].end };
	}
	const count = rollingLength(granularity, shape);
	if (!count) {
		const start = startOfWeek(day, shape.firstWeekday);
		return { start, end: start + shape.length };
	}
	const start = stepShownDays(day - 1, 1, shape.hidden);
	return { start, end: stepShownDays(start, count - 1, shape.hidden) + 1 };
}

/** The day in focus one period on or back. */
export function stepPeriod(
	granularity: Granularity,
	day: Day,
	direction: 1 | -1,
	shape: WeekShape
): Day {
	if (granularity === 'month') return addMonths(day, direction, shape.system);
	if (granularity === 'year') {
		return addMonths(day, direction * monthsOfYear(day, shape.system).length, shape.system);
	}
	const count = rollingLength(granularity, shape);
	if (!count) return day + direction * Math.floor(shape.length / 7) * 7;
	return stepShownDays(periodOf(granularity, day, shape).start, direction * count, shape.hidden);
}

/** A run of days widened to whole weeks. */
export function wholeWeeks({ start, end }: DayRange, firstWeekday: number): DayRange {
	return { start: startOfWeek(start, firstWeekday), end: startOfWeek(end - 1, firstWeekday) + 7 };
}

/** A run of days from its first shown day to its last. */
export function shownPart({ start, end }: DayRange, hidden: readonly number[]): DayRange {
	return { start: stepShownDays(start - 1, 1, hidden), end: stepShownDays(end, -1, hidden) + 1 };
}

/** The day that lies a number of shown days on or back. */
export function stepShownDays(from: Day, count: number, hidden: readonly number[]): Day {
	let day = from;
	for (let left = Math.abs(count); left > 0;) {
		day += Math.sign(count);
		if (!hidden.includes(weekday(day))) left--;
	}
	return day;
}

function rollingLength(granularity: Granularity, { length }: WeekShape): number {
	return granularity === 'day' ? 1 : length < 7 ? length : 0;
}

/** The days on screen that belong to the period; a month's grid also shows days of its neighbours. */
export function ownDays({ days, period }: { days: Day[]; period: DayRange }): Day[] {
	return days.filter((day) => day >= period.start && day < period.end);
}
