import type { Formats } from '../../core/formats.js';
import { timeWidth } from '../../layout/text-width.js';

const LATE_EVENING = 22 * 60;

/** Returns the width in pixels that the hour labels need, for one zone or two. */
export function gutterWidth(formats: Formats, hasSecondZone: boolean): number {
	// The hours of a second zone may come with minutes.
	const longest = formats.time(LATE_EVENING + (hasSecondZone ? 30 : 0), true);
	const axis = Math.max(timeWidth(longest), 60);
	return hasSecondZone ? axis * 2 + 4 : axis;
}

/**
 * Formats the current time for the gutter. It omits AM and PM, which the hour labels already show.
 */
export function nowLabel(formats: Formats, minute: number): string {
	const time = formats.time(minute);
	return /\p{Nd}.*\p{Nd}/u.exec(time)?.[0] ?? time;
}
