import { DAY_MINUTES, dayToIso, eachDay, type Day } from '../core/day.js';
import { dayAt, hasTime, minuteAt, type Point } from './points.js';
import type { Setup } from './setup.svelte.js';

/** `isDisabled` is asked about every day of a range, so with it a range has an end: 100 years. */
const MOST_DAYS_ASKED = 36_525;

/** Why the days from `first` to `last` are wholly out of bounds, if they are. */
export function outOfBounds(setup: Setup, first: Day, last: Day): string | undefined {
	if (last < dayAt(setup.min())) return boundMessage(setup, 'earliest', setup.min());
	if (first > dayAt(setup.max())) return boundMessage(setup, 'latest', setup.max());
}

/** Why a day cannot be picked, if so; a week, month or year can while any of its days can. */
export function refuseDay(setup: Setup, day: Day): string | undefined {
	const unit = setup.unit(day);
	const reason = (one: Day): string | undefined =>
		outOfBounds(setup, one, one) ?? closedBecause(setup, one);
	return eachDay(unit).every(reason) ? reason(day) : undefined;
}

/** Why a point cannot be any part of the value, if so. */
export function refusePoint(setup: Setup, point: Point): string | undefined {
	if (hasTime(setup.granularity())) {
		if (point < setup.min()) return boundMessage(setup, 'earliest', setup.min());
		if (point > setup.max()) return boundMessage(setup, 'latest', setup.max());
	}
	if (setup.granularity() !== 'time') return refuseDay(setup, dayAt(point));
}

/** Why tidy points cannot be the value, if so. */
export function refusePoints(setup: Setup, points: Point[]): string | undefined {
	const granularity = setup.granularity();
	for (const point of points) {
		const reason = refusePoint(setup, point);
		if (reason) return reason;
	}
	// Past midnight, a range of times would run through the hours that are out of bounds.
	const isBounded = setup.min() > 0 || setup.max() < DAY_MINUTES - 1;
	if (granularity === 'time' && setup.mode() === 'range' && points[0] > points[1] && isBounded)
		return setup.display.labels.endBeforeStart;
	if (points.length && setup.mode() === 'range' && granularity !== 'time') {
		return refuseRange(setup, dayAt(points[0]), dayAt(points[1]));
	}
}

function refuseRange(setup: Setup, first: Day, last: Day): string | undefined {
	const { labels, formats } = setup.display;
	const isDisabled = setup.isDisabled();
	const days = (count: number): string => formats.duration(count * DAY_MINUTES, 'long');
	const longest = Math.min(setup.longest(), isDisabled ? MOST_DAYS_ASKED : Infinity);
	const length = last - first + 1;
	if (length < setup.shortest()) return labels.tooShort(days(setup.shortest()));
	if (length > longest) return labels.tooLong(days(longest));
	const blocked =
		setup.closures().some((closed) => closed.first <= last && closed.last >= first) ||
		(isDisabled &&
			eachDay({ start: first, end: last + 1 }).some((day) => isDisabled(dayToIso(day))));
	return blocked ? labels.rangeBlocked : undefined;
}

function closedBecause(setup: Setup, day: Day): string | undefined {
	const closure = setup.closures().find(({ first, last }) => first <= day && day <= last);
	const answer = closure ? closure.label || true : setup.isDisabled()?.(dayToIso(day));
	if (answer) return typeof answer === 'string' ? answer : setup.display.labels.unavailable;
}

function boundMessage(setup: Setup, side: 'earliest' | 'latest', bound: Point): string {
	const { labels, formats } = setup.display;
	const date = setup.granularity() === 'time' ? '' : formats.day(dayAt(bound), 'medium');
	const time = hasTime(setup.granularity()) ? formats.time(minuteAt(bound)) : '';
	return labels[side](`${date} ${time}`.trim());
}
