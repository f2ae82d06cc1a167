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
