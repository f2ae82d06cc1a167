import { DAY_MINUTES, dayToIso, eachDay, type Day, type DayRange } from '../core/day.js';
import type { PickerConfig } from './config.svelte.js';
import { dayAt, hasTime, minuteAt, type Point } from './points.js';

/** `isDisabled` is called for every day of a range, so such a range is limited to 100 years. */
const MAX_CHECKED_DAYS = 36_525;

/** Returns a message if none of some days lies between `min` and `max`. */
export function boundsError(config: PickerConfig, { start, end }: DayRange): string | undefined {
	if (end <= dayAt(config.min())) return boundMessage(config, 'earliest', config.min());
	if (start > dayAt(config.max())) return boundMessage(config, 'latest', config.max());
}

/** Returns why a day cannot be picked, if so. A week, month or year needs only one allowed day. */
export function dayError(config: PickerConfig, day: Day): string | undefined {
	const error = (one: Day): string | undefined =>
		boundsError(config, { start: one, end: one + 1 }) ?? disabledError(config, one);
	return eachDay(config.unit(day)).every(error) ? error(day) : undefined;
}

/** Returns why a point cannot be part of the value, if so. */
export function pointError(config: PickerConfig, point: Point): string | undefined {
	if (hasTime(config.granularity())) {
		if (point < config.min()) return boundMessage(config, 'earliest', config.min());
		if (point > config.max()) return boundMessage(config, 'latest', config.max());
	}
	if (config.granularity() !== 'time') return dayError(config, dayAt(point));
}

/** Returns why normalized points cannot be the value, if so. */
export function valueError(config: PickerConfig, points: Point[]): string | undefined {
	const error = points.map((point) => pointError(config, point)).find(Boolean);
	if (error || !points.length || config.mode() !== 'range') return error;
	const { labels, formats } = config.display;
	if (config.granularity() === 'time') {
		// A range that passes midnight would include the hours that are out of bounds.
		const isBounded = config.min() > 0 || config.max() < DAY_MINUTES - 1;
		return isBounded && points[0] > points[1] ? labels.endBeforeStart : undefined;
	}
	const [first, last] = points.map(dayAt);
	const isDisabled = config.isDisabled();
	const days = (count: number): string => formats.duration(count * DAY_MINUTES, 'long');
	const maxLength = Math.min(config.maxLength(), isDisabled ? MAX_CHECKED_DAYS : Infinity);
	if (last - first + 1 < config.minLength()) return labels.tooShort(days(config.minLength()));
	if (last - first + 1 > maxLength) return labels.tooLong(days(maxLength));
	const isBlocked =
		config.disabledDates().some((day) => day >= first && day <= last) ||
		config.disabledRanges().some((range) => range.first <= last && range.last >= first) ||
		(isDisabled &&
			eachDay({ start: first, end: last + 1 }).some((day) => isDisabled(dayToIso(day))));
	return isBlocked ? labels.rangeBlocked : undefined;
}

function disabledError(config: PickerConfig, day: Day): string | undefined {
	const range = config.disabledRanges().find(({ first, last }) => first <= day && day <= last);
	const result = range
		? range.label || true
		: config.disabledDates().includes(day) || config.isDisabled()?.(dayToIso(day));
	if (result) return typeof result === 'string' ? result : config.display.labels.unavailable;
}

function boundMessage(config: PickerConfig, side: 'earliest' | 'latest', bound: Point): string {
	const { labels, formats } = config.display;
	const date = config.granularity() === 'time' ? '' : formats.day(dayAt(bound), 'medium');
	const time = hasTime(config.granularity()) ? formats.time(minuteAt(bound)) : '';
	return labels[side](`${date} ${time}`.trim());
}
