import { DAY_MINUTES } from '../core/day.js';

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
	const [hour, minute = '00', second = 0, extra] =
		numbers.length === 1 ? (/^(\d\d?)(\d\d)$/.exec(numbers[0])?.slice(1) ?? numbers) : numbers;
	const hours =
		half === undefined || (half && +hour > 12) ? +hour : +hour > 12 ? NaN : (+hour % 12) + half;
	const sound = hours < 24 && /^[0-5]\d$/.test(minute) && +second < 60 && !extra;
	return sound ? hours * 60 + +minute : NaN;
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
