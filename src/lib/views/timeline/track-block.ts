import type { TimelineEvent } from '../../core/event.js';
import { isLong } from '../../core/span.js';
import { widthInLetters, timeWidth } from '../../layout/text-width.js';
import type { TrackBar } from '../../layout/track.js';
import type { Block } from '../../ui/events/block.js';
import type { Localization } from '../../rules/rule.js';
import type { CalendarContext } from '../../ui/context/context.js';
import { timesOf } from '../../ui/events/event-text.js';

/** Roughly the pixels that an event's title and start time need. */
export function labelWidth({ title, seriesId }: TimelineEvent): number {
	return Math.min(Math.max(widthInLetters(title) * 7.5 + (seriesId ? 30 : 14), 76), 170);
}

/** The pixels that labels may take beside their bars: none for what the app draws itself. */
export function labelRoom({ props }: CalendarContext): typeof labelWidth {
	return props.event ? (): number => 0 : labelWidth;
}

/** A bar as a block on a track of so many pixels; it is `small` if its label stands beside it. */
export function trackBlock(
	bar: TrackBar<TimelineEvent>,
	length: number,
	reach: number,
	localization: Localization
): Block {
	const { event, start, end, from, to, lane, starts, ends } = bar;
	const label = to - end || start - from;
	const beside = label ? `--_label:${label}px;--_${to > end ? 'after' : 'before'}:100%;` : '';
	// A label that sticks is a layer of its own, which a bar that cannot scroll off goes without.
	const loose = start > reach ? '--_hold:static;' : '';
	return {
		event,
		shape: 'bar',
		place: `top:calc(var(--_lane) * ${lane} + 6px);inset-inline:${(start / length) * 100}% ${100 - (end / length) * 100}%;${beside}${loose}`,
		starts,
		ends,
		note: noteOf(event, label || end - start, localization),
		fit: label ? 'small' : 'line'
	};
}

/** An event's times and details; where its end would be cut off, the bar alone shows that. */
function noteOf(event: TimelineEvent, pixels: number, localization: Localization): string {
	const { zone, formats } = localization;
	const days = !event.allDay && isLong(event);
	const at = (date: Date): string =>
		(days ? `${formats.day(zone.dayOf(+date), 'monthDate')} ` : '') +
		formats.time(zone.minuteOf(+date), true);
	const both = days ? `${at(event.start)} – ${at(event.end)}` : timesOf(event, localization);
	const time = event.allDay || timeWidth(both) <= pixels ? both : at(event.start);
	return [time, event.subtitle, event.location].filter(Boolean).join(' · ');
}
