import type { Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import { lowerBound } from '../core/lower-bound.js';
import type { Zone } from '../core/zone.js';
import { daysShown } from './by-day.js';
import { assignLanes, type LaneItem } from './lanes.js';
import { segmentOn } from './segments.js';
import { dayStartOf, type TimeScale } from './time-scale.js';

/** A timeline's axis: the visible hours of several days, one after another. */
export interface Track {
	days: readonly Day[];
	/** The scale of each day. */
	scale: TimeScale;
	zone: Zone;
	/** What a column stands for. */
	unit: 'hour' | 'day' | 'week';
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

/** How `layoutTrack` stacks its bars. */
export interface TrackOptions<E> {
	/** The pixels that an event's label needs. */
	labelWidth: (event: E) => number;
	/** Whether a label beside its bar pushes other bars to another lane, instead of being cut short. */
	labelsTakeRoom: boolean;
	maxLanes: number;
}

/** The width in pixels to which a short bar grows if its lane has the room. */
export const MIN_BAR_WIDTH = 8;
/** From this width on, a bar's label is inside it, truncated if necessary. */
const MIN_WIDTH_FOR_LABEL = 90;
/**
 * The same limit for labels that reserve no room, where a label beside a bar would cover free time.
 */
const MIN_WIDTH_FOR_LOOSE_LABEL = 56;

/** No bar is narrower, so that even an event of no length can be seen. */
const HAIRLINE = 2;

const WHOLE_DAY = { from: 0, to: Infinity, starts: true, ends: true };

/** Returns a track's length in pixels. */
export function trackLength({ days, scale }: Track): number {
	return days.length * scale.length;
}

/** Returns the offset of a day's wall minute on a track. */
export function trackOffset({ days, scale }: Track, day: Day, minute: number): number {
	return lowerBound(days, day) * scale.length + scale.offsetOf(minute);
}

/** Returns the day and minute at an offset on a track, or at its nearer end. */
export function timeAt({ days, scale }: Track, offset: number): { day: Day; minute: number } {
	const index = Math.min(Math.max(Math.floor(offset / scale.length), 0), days.length - 1);
	return { day: days[index], minute: scale.minuteAt(offset - index * scale.length) };
}

/** Returns an event's range on a track, unless all of it is on hidden hours or days. */
export function placeOnTrack(event: Placement, track: Track): TrackRange | undefined {
	const { days, scale, zone } = track;
	const dayStart = dayStartOf(scale);
	const own = daysShown(event, zone, 0, dayStart);
	const last = lowerBound(days, own.end) - 1;
	let range: TrackRange | undefined;
	for (let index = lowerBound(days, own.start); index <= last; index++) {
		// Skips to the end, as the days in between do not affect the range. The last day may be hidden,
		// so two are checked.
		if (range) index = Math.max(index, last - 1);
		const day = days[index];
		const { from, to, starts, ends } = event.allDay
			? WHOLE_DAY
			: segmentOn(event, day, zone, dayStart);
		if (from >= scale.to || (to <= scale.from && from < scale.from)) continue;
		range ??= {
			start: index * scale.length + scale.offsetOf(from),
			starts: starts && day === own.start && (!!event.allDay || from >= scale.from),
			end: 0,
			ends: false
		};
		range.end = index * scale.length + scale.offsetOf(to);
		range.ends = ends && day === own.end - 1 && (!!event.allDay || to <= scale.to);
	}
	return range;
}

/**
 * Puts events in lanes, so that no bar or label hides another; those past `maxLanes` are `hidden`.
 * Events that start together keep their order.
 */
export function layoutTrack<E extends Placement>(
	events: readonly E[],
	track: Track,
	{ labelWidth, labelsTakeRoom, maxLanes }: TrackOptions<E>
): { bars: TrackBar<E>[]; hidden: TrackBar<E>[]; lanes: number } {
	const length = trackLength(track);
	const least = labelsTakeRoom ? MIN_BAR_WIDTH : HAIRLINE;
	const all: TrackBar<E>[] = [];
	for (const event of events) {
		const range = placeOnTrack(event, track);
		if (!range) continue;
		const start = Math.max(Math.min(range.start, length - least), 0);
		const end = Math.min(Math.max(range.end, start + least), length);
		const { starts, ends } = range;
		const bar = { event, start, end, starts, ends, from: start, to: end, lane: 0 };
		if (labelsTakeRoom) placeLabel(bar, labelWidth(event), 0, length);
		all.push(bar);
	}
	const lanes = Math.min(assignLanes(all, true), maxLanes);
	const bars = all.filter(({ lane }) => lane < lanes);
	if (!labelsTakeRoom) useFreeRoom(bars, track, labelWidth);
	return { bars, hidden: all.filter(({ lane }) => lane >= lanes), lanes };
}

/** Widens short bars, and then places their labels, as far as the neighbours in their lanes allow. */
function useFreeRoom<E>(
	bars: readonly TrackBar<E>[],
	track: Track,
	labelWidth: (event: E) => number
): void {
	const dayWidth = track.scale.length;
	const lanes: TrackBar<E>[][] = [];
	for (const bar of bars) (lanes[bar.lane] ??= []).push(bar);
	for (const lane of lanes) {
		const before = (index: number): number => lane[index - 1]?.to ?? 0;
		const after = (index: number): number => lane[index + 1]?.from ?? trackLength(track);
		lane.forEach((bar, index) => {
			// In day columns, an event within one day fills its column.
			const column = Math.floor(bar.start / dayWidth) * dayWidth;
			const fills = track.unit !== 'hour' && bar.end <= column + dayWidth + HAIRLINE;
			if (fills) bar.from = bar.start = Math.max(column, before(index));
			const wanted = Math.max(bar.end, bar.start + MIN_BAR_WIDTH, fills ? column + dayWidth : 0);
			bar.to = bar.end = Math.min(wanted, after(index));
		});
		// Next to a day-wide bar, a label would look like additional days.
		if (track.unit !== 'hour') continue;
		lane.forEach((bar, index) => {
			if (bar.end - bar.start < MIN_WIDTH_FOR_LOOSE_LABEL)
				placeLabel(bar, labelWidth(bar.event), before(index), after(index));
		});
	}
}

/** Puts the label of a bar that is too short for it after the bar, or else before, within two offsets. */
function placeLabel(bar: TrackBar<unknown>, label: number, min: number, max: number): void {
	const { start, end } = bar;
	if (end - start >= Math.min(label, MIN_WIDTH_FOR_LABEL)) return;
	const [before, after] = [Math.min(start - min, label), Math.min(max - end, label)];
	if (Math.max(before, after) <= end - start) return;
	if (after >= before) bar.to += after;
	else bar.from -= before;
}
