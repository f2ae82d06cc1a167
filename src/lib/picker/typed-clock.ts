import { DAY_MINUTES, DAY_MS, MINUTE_MS } from '../core/day.js';
import { parseClock } from '../core/time-of-day.js';

const HALF_DAY = DAY_MINUTES / 2;

/** One end of a typed range of times. */
interface End {
	/** It ends in the time. */
	text: string;
	half: number | undefined;
	minute: number;
}

/** The minute of the day that runs of digits name, with 0 for AM or 12 for PM; else `NaN`. */
export function readClock(numbers: string[], half: number | undefined): number {
	const text = numbers[0]?.length > 4 ? '' : numbers.join(':');
	const withHalf = parseClock(text + (half === undefined ? '' : half ? 'pm' : 'am'));
	// "14:00 PM" says the same thing twice.
	const time = half && isNaN(withHalf) ? parseClock(text) : withHalf;
	return time < DAY_MS ? Math.floor(time / MINUTE_MS) : NaN;
}

/** The minutes of a range, in which an AM or PM that is written once also places the other end. */
export function shareHalf(first: End, last: End): [number, number] {
	const [from, to] = [first.minute, last.minute];
	const length = (to - from + DAY_MINUTES) % HALF_DAY || HALF_DAY;
	// An hour past twelve is one of 24, and so is one with a leading zero unless both are written so.
	const leansOn = (one: End, other: End): boolean =>
		one.half === undefined &&
		other.half !== undefined &&
		one.minute < 13 * 60 &&
		(!/(^| )0[\d:.]*$/.test(one.text) || /\d\d:/.test(other.text));
	return [
		leansOn(first, last) ? (to - length + DAY_MINUTES) % DAY_MINUTES : from,
		leansOn(last, first) ? (from + length) % DAY_MINUTES : to
	];
}
