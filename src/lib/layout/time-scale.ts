import { DAY_MINUTES, type Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import type { Zone } from '../core/zone.js';
import { segmentOn } from './segments.js';

/** Maps the visible wall minutes of a day to pixels along the time axis, and back. */
export interface TimeScale {
	/** The first visible minute. */
	from: number;
	/** The minute at which the visible hours end. */
	to: number;
	/** The whole axis in pixels. */
	length: number;
	offsetOf(minute: number): number;
	minuteAt(offset: number): number;
}

// Binary fractions add up exactly, so boxes that touch never overlap by a rounding error.
const SUBPIXELS = 64;

/** Makes a scale on which every hour is `hourSize` pixels. Both mappings clamp to its ends. */
export function evenScale(from: number, to: number, hourSize: number): TimeScale {
	const clamp = (minute: number): number => Math.min(Math.max(minute, from), to);
	const offsetOf = (minute: number): number =>
		Math.round(((clamp(minute) - from) * hourSize * SUBPIXELS) / 60) / SUBPIXELS;
	return {
		from,
		to,
		length: offsetOf(to),
		offsetOf,
		minuteAt: (offset) => clamp(from + (offset * 60) / hourSize)
	};
}

/** Returns the minute at which a day starts. It is 0 unless the scale runs past midnight. */
export function dayStartOf({ to }: TimeScale): number {
	return Math.max(to - DAY_MINUTES, 0);
}

/** Returns the minutes on a scale at which whole hours start, or steps of another length. */
export function hourMarks(
	{ from, to }: Pick<TimeScale, 'from' | 'to'>,
	step: number = 60
): number[] {
	const first = Math.ceil(from / step);
	return Array.from({ length: Math.ceil(to / step) - first }, (_, index) => (first + index) * step);
}

/** Lines that are closer than this many pixels would blur into a shade. */
const MIN_LINE_GAP = 4;

/** Returns the minutes of a grid's lines: `major` ones, which get labels, and `minor` ones within hours. */
export function gridLines(scale: TimeScale, step: number): { major: number[]; minor: number[] } {
	if (60 % step) return { major: hourMarks(scale, step), minor: [] };
	const hasRoom = (minute: number): boolean =>
		scale.offsetOf(minute) - scale.offsetOf(minute - step) >= MIN_LINE_GAP;
	const minor = hourMarks(scale, step).filter((minute) => minute % 60 && hasRoom(minute));
	return { major: hourMarks(scale), minor };
}

/** Makes a scale on which the hours in `squeezed` (0 to 23) take a quarter of `hourSize`. */
export function elasticScale(
	from: number,
	to: number,
	hourSize: number,
	squeezed: readonly number[]
): TimeScale {
	// This is an even scale over weighted minutes, where a squeezed hour's minutes count a quarter.
	const weights = Array.from({ length: 48 }, (_, hour) => (squeezed.includes(hour) ? 0.25 : 1));
	const starts = [0];
	for (const weight of weights) starts.push(starts.at(-1)! + weight * 60);
	const weigh = (minute: number): number => {
		const hour = Math.min(Math.max(Math.floor(minute / 60), 0), 47);
		return starts[hour] + (minute - hour * 60) * weights[hour];
	};
	const even = evenScale(weigh(from), weigh(to), hourSize);
	return {
		from,
		to,
		length: even.length,
		offsetOf: (minute) => even.offsetOf(weigh(minute)),
		minuteAt(offset) {
			const weighted = even.minuteAt(offset);
			const hour = weights.findLastIndex((_, hour) => starts[hour] <= weighted);
			return hour * 60 + (weighted - starts[hour]) / weights[hour];
		}
	};
}

const NIGHT = [0, 1, 2, 3, 4, 5, 6, 21, 22, 23];

/** Returns the hours from 21:00 to 07:00 in which none of the days has an event. */
export function emptyNightHours(
	byDay: ReadonlyMap<Day, readonly Placement[]>,
	zone: Zone
): number[] {
	const busy = new Set<number>();
	for (const [day, events] of byDay) {
		for (const event of events) {
			const { from, to } = segmentOn(event, day, zone);
			let hour = Math.floor(from / 60);
			do busy.add(hour++);
			while (hour * 60 < to);
		}
	}
	return NIGHT.filter((hour) => !busy.has(hour));
}
