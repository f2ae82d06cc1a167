import { DAY_MINUTES, type Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import { daysOf, isLong } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import { assignLanes, type LaneItem } from './lanes.js';
import { segmentOn } from './segments.js';
import type { TimeScale } from './time-scale.js';

/** A timeline's axis: the visible hours of several days, one after another. */
export interface Track {
	days: readonly Day[];
	/** The scale of each day. */
	scale: TimeScale;
	zone: Zone;
}

/** An event's range on a track, in pixels. */
interface TrackRange {
	start: number;
	end: number;
	/** True if the edge is the event's own start or end, and not where the track cuts it off. */
	starts: boolean;
	ends: boolean;
}

/** An event's bar; `from` and `to` include a label beside it. */
export interface TrackBar<E> extends TrackRange, LaneItem {
	event: E;
}

/** The least width of a bar in pixels. */
export const MIN_BAR_WIDTH = 8;
/** From this width on, a bar's label is inside it, truncated if necessary. */
const MIN_WIDTH_FOR_LABEL = 90;

const WHOLE_DAY = { from: 0, to: DAY_MINUTES, starts: true, ends: true };

/** Returns a track's length in pixels. */
export function trackLength({ days, scale }: Track): number {
	return days.length * scale.length;
}

/** Returns the offset of a day's wall minute on a track. */
export function trackOffset({ days, scale }: Track, day: Day, minute: number): number {
	return days.indexOf(day) * scale.length + scale.offsetOf(minute);
}

/** Returns an event's range on a track, unless all of it is on hidden hours or days. */
export function placeOnTrack(event: Placement, track: Track): TrackRange | undefined {
	const { days, scale, zone } = track;
	const own = daysOf(event, zone);
	let range: TrackRange | undefined;
	for (const day of days) {
		if (day < own.start || day >= own.end) continue;
		const { from, to, starts, ends } = event.allDay ? WHOLE_DAY : segmentOn(event, day, zone);
		if (from >= scale.to || (to <= scale.from && from < scale.from)) continue;
		range ??= {
			start: trackOffset(track, day, from),
			starts: starts && day === own.start && (!!event.allDay || from >= scale.from),
			end: 0,
			ends: false
		};
		range.end = trackOffset(track, day, to);
		range.ends = ends && day === own.end - 1 && (!!event.allDay || to <= scale.to);
	}
	return range;
}

/**
 * Puts events in lanes, the long ones on top, so that no bar or label hides another. A bar that is
 * too short for its label gets it after its end, or before its start at the end of the track.
 */
export function layoutTrack<E extends Placement>(
	events: readonly E[],
	track: Track,
	labelWidth: (event: E) => number
): { bars: TrackBar<E>[]; lanes: number } {
	const length = trackLength(track);
	const long: TrackBar<E>[] = [];
	const short: TrackBar<E>[] = [];
	for (const event of events) {
		const range = placeOnTrack(event, track);
		if (!range) continue;
		const start = Math.max(Math.min(range.start, length - MIN_BAR_WIDTH), 0);
		const end = Math.min(Math.max(range.end, start + MIN_BAR_WIDTH), length);
		const bar = { ...range, event, start, end, from: start, to: end, lane: 0 };
		const label = labelWidth(event);
		if (end - start < Math.min(label, MIN_WIDTH_FOR_LABEL)) {
			if (end + label <= length) bar.to += label;
			else bar.from = Math.max(start - label, 0);
		}
		(isLong(event) ? long : short).push(bar);
	}
	const above = assignLanes(long);
	const lanes = above + assignLanes(short);
	for (const bar of short) bar.lane += above;
	return { bars: [...long, ...short], lanes };
}
