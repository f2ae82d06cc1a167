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
const GRAIN = 64;

/** A scale on which every hour is `hourSize` pixels; both directions stop at its ends. */
export function evenScale(from: number, to: number, hourSize: number): TimeScale {
	const clamp = (minute: number): number => Math.min(Math.max(minute, from), to);
	const offsetOf = (minute: number): number =>
		Math.round(((clamp(minute) - from) * hourSize * GRAIN) / 60) / GRAIN;
	return {
		from,
		to,
		length: offsetOf(to),
		offsetOf,
		minuteAt: (offset) => clamp(from + (offset * 60) / hourSize)
	};
}

/** The minutes at which whole hours start on a scale. */
export function hourMarks({ from, to }: Pick<TimeScale, 'from' | 'to'>): number[] {
	const first = Math.ceil(from / 60);
	return Array.from({ length: Math.ceil(to / 60) - first }, (_, index) => (first + index) * 60);
}

/** How much smaller than the others a squeezed hour is. */
const SQUEEZE = 4;

/** A scale on which the hours in `squeezed` (0 to 23) take a quarter of `hourSize`. */
export function elasticScale(
	from: number,
	to: number,
	hourSize: number,
	squeezed: readonly number[]
): TimeScale {
	// Squeezing is an even scale over minutes of which those in squeezed hours count for less.
	const weights = Array.from({ length: 24 }, (_, hour) =>
		squeezed.includes(hour) ? 1 / SQUEEZE : 1
	);
	const starts = [0];
	for (const weight of weights) starts.push(starts[starts.length - 1] + weight * 60);
	const weigh = (minute: number): number => {
		const hour = Math.min(Math.max(Math.floor(minute / 60), 0), 23);
		return starts[hour] + (minute - hour * 60) * weights[hour];
	};
	const even = evenScale(weigh(from), weigh(to), hourSize);
	return {
		from,
		to,
		length: even.length,
		offsetOf: (minute) => even.offsetOf(weigh(minute)),
		minuteAt(offset) {
			const weighed = even.minuteAt(offset);
			const hour = Math.min(
				starts.findLastIndex((start) => start <= weighed),
				23
			);
			return hour * 60 + (weighed - starts[hour]) / weights[hour];
		}
	};
}
