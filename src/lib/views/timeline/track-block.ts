import type { TimelineEvent } from '../../core/event.js';
import { isLong } from '../../core/span.js';
import { widthInLetters, timeWidth } from '../../layout/text-width.js';
import {
	trackLength,
	type layoutTrack,
	type Track,
	type TrackBar,
	type TrackOptions
} from '../../layout/track.js';
import type { Block } from '../../ui/events/block.js';
import type { Localization } from '../../rules/rule.js';
import type { CalendarContext } from '../../ui/context/context.js';
import { timesOf } from '../../ui/events/event-text.js';

/** The bars of one row. */
export type RowLayout = ReturnType<typeof layoutTrack<TimelineEvent>>;

/** Under this many pixels a bar has room for no letter. */
const SLIVER = 20;
/** Under this many, an ellipsis would take most of the letters that fit. */
const TIGHT = 48;

/** Roughly the pixels that an event's title and start time need. */
function labelWidth({ title, seriesId }: TimelineEvent): number {
	return Math.min(Math.max(widthInLetters(title) * 7.5 + (seriesId ? 30 : 14), 76), 170);
}

/** How a calendar's timeline stacks its bars. */
export function trackOptions(
	{ appearance, engine, props }: CalendarContext,
	{ unit }: Track
): TrackOptions<TimelineEvent> {
	const maxLanes = appearance.maxEventStack;
	return {
		// What the app draws itself stays inside the bar.
		labelWidth: props.event ? (): number => 0 : labelWidth,
		// In a resource's row a second lane means a double booking, so a label must not cause one.
		labelsTakeRoom: unit === 'hour' && !engine.resources.list.length && maxLanes === Infinity,
		maxLanes
	};
}

/** Converts a bar to a block on a track `length` pixels long. Its fit is `small` if the label is beside it. */
export function trackBlock(
	bar: TrackBar<TimelineEvent>,
	track: Track,
	maxScroll: number,
	localization: Localization
): Block {
	const { event, start, end, from, to, lane, starts, ends } = bar;
	const length = trackLength(track);
	const width = end - start;
	const label = to - end || start - from;
	const beside = label ? `--_label:${label}px;--_${to > end ? 'after' : 'before'}:100%;` : '';
	// A sticky label needs its own compositor layer, so a bar that cannot scroll out of view has
	// none.
	const loose = start >= maxScroll ? '--_hold:static;' : '';
	return {
		event,
		shape: 'bar',
		place: `top:calc(var(--_lane) * ${lane} + 6px);inset-inline:${(start / length) * 100}% ${100 - (end / length) * 100}%;${beside}${loose}`,
		starts,
		ends,
		note: noteOf(event, label || width, track, localization),
		fit: label ? 'small' : width < SLIVER ? 'sliver' : width < TIGHT ? 'tight' : 'line'
	};
}

/** An event's times and details. A time that does not fit whole is left out. */
function noteOf(
	event: TimelineEvent,
	pixels: number,
	{ unit }: Track,
	localization: Localization
): string {
	const { zone, formats } = localization;
	const details = [event.subtitle, event.location].filter(Boolean);
	// In day columns, the bar itself shows the days of a long event.
	if (unit !== 'hour' && isLong(event)) return details.join(' · ');
	const hasDates = !event.allDay && isLong(event);
	const at = (date: Date): string =>
		(hasDates ? `${formats.day(zone.dayOf(+date), 'monthDate')} ` : '') +
		formats.time(zone.minuteOf(+date), true);
	const both = hasDates ? `${at(event.start)} – ${at(event.end)}` : timesOf(event, localization);
	const time = event.allDay
		? both
		: [both, at(event.start)].find((one) => timeWidth(one) <= pixels);
	return [time, ...details].filter(Boolean).join(' · ');
}
