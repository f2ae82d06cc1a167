import { DAY_MINUTES, type Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import { daysOf, isLong } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import { assignLanes, type Laned } from './lanes.js';
import { pieceOn } from './pieces.js';
import type { TimeScale } from './time-scale.js';

/** One time axis along the visible hours of days that stand end to end. */
export interface Track {
	days: readonly Day[];
	/** The scale of each day. */
	scale: TimeScale;
	zone: Zone;
}

/** The pixels that an event takes along a track. */
export interface Stretch {
	start: number;
	end: number;
	/** Whether the first edge is the event's own start, and not where the track cuts it. */
	starts: boolean;
	ends: boolean;
}

/** An event's bar; `from` and `to` also take in a label that stands beside it. */
export interface TrackBar<E> extends Stretch, Laned {
	event: E;
}

/** The least width of a bar in pixels. */
export const MIN_BAR_WIDTH = 8;
/** From this width on, a bar holds its label, cut short if need be. */
const ROOMY_BAR_WIDTH = 90;

const WHOLE_DAY = { from: 0, to: DAY_MINUTES, starts: true, ends: true };

/** The whole track in pixels. */
export function trackLength({ days, scale }: Track): number {
	return days.length * scale.length;
}

/** Where a wall minute of a day lies along a track. */
export function trackOffset({ days, scale }: Track, day: Day, minute: number): number {
	return days.indexOf(day) * scale.length + scale.offsetOf(minute);
}

/** Where an event lies along a track; nowhere if all of it is on hidden hours or days. */
export function stretchOf(event: Placement, track: Track): Stretch | undefined {
	const { days, scale, zone } = track;
	const own = daysOf(event, zone);
	let stretch: Stretch | undefined;
	for (const day of days) {
		if (day < own.start || day >= own.end) continue;
		const { from, to, starts, ends } = event.allDay ? WHOLE_DAY : pieceOn(event, day, zone);
		if (from >= scale.to || (to <= scale.from && from < scale.from)) continue;
		stretch ??= {
			start: trackOffset(track, day, from),
			starts: starts && day === own.start && (!!event.allDay || from >= scale.from),
			end: 0,
			ends: false
		};
		stretch.end = trackOffset(track, day, to);
		stretch.ends = ends && day === own.end - 1 && (!!event.allDay || to <= scale.to);
	}
	return stretch;
}

/**
 * Puts events in lanes, the long ones on top, so that no bar or label hides another. A bar that is
 * too short for its label has it after its end, or before its start where the track runs out.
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
		const stretch = stretchOf(event, track);
		if (!stretch) continue;
		const start = Math.max(Math.min(stretch.start, length - MIN_BAR_WIDTH), 0);
		const end = Math.min(Math.max(stretch.end, start + MIN_BAR_WIDTH), length);
		const bar = { ...stretch, event, start, end, from: start, to: end, lane: 0 };
		const label = labelWidth(event);
		if (end - start < Math.min(label, ROOMY_BAR_WIDTH)) {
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
