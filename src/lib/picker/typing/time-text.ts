import { DAY_MINUTES, DAY_MS, MINUTE_MS } from '../../core/day.js';
import { parseClock } from '../../core/time-of-day.js';

const HALF_DAY = DAY_MINUTES / 2;

/** One end of a typed range of times; its `text` ends with the time. */
type End = { text: string; meridiem: number | undefined; minute: number };

/** Reads groups of digits as a minute of the day, or `NaN`. `meridiem` is 0 for AM and 12 for PM. */
export function readTime(numbers: string[], meridiem: number | undefined): number {
	const text = numbers[0]?.length > 4 ? '' : numbers.join(':');
	const withMeridiem = parseClock(text + (meridiem === undefined ? '' : meridiem ? 'pm' : 'am'));
	// "14:00 PM" is redundant, but clear.
	const time = meridiem && isNaN(withMeridiem) ? parseClock(text) : withMeridiem;
	return time < DAY_MS ? Math.floor(time / MINUTE_MS) : NaN;
}

/** Returns both minutes of a range such as "2-4pm", where only one end has AM or PM. */
export function shareMeridiem(first: End, last: End): [number, number] {
	const [from, to] = [first.minute, last.minute];
	const length = (to - from + DAY_MINUTES) % HALF_DAY || HALF_DAY;
	// An end is in 24-hour time if its hour is over 12, or if only that end has a leading zero.
	const borrows = (one: End, other: End): boolean =>
		one.meridiem === undefined &&
		other.meridiem !== undefined &&
		one.minute < 13 * 60 &&
		(!/(^| )0[\d:.]*$/.test(one.text) || /\d\d:/.test(other.text));
	return [
		borrows(first, last) ? (to - length + DAY_MINUTES) % DAY_MINUTES : from,
		borrows(last, first) ? (from + length) % DAY_MINUTES : to
	];
}
