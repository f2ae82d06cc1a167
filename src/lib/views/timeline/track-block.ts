import type { TimelineEvent } from '../../core/event.js';
import type { TrackBar } from '../../layout/track.js';
import type { Block } from '../../primitives/block.js';
import type { Stage } from '../../stage/stage.svelte.js';

/** Roughly the pixels that an event's title and time need; measuring text would force a layout. */
export function labelWidth({ title, seriesId }: TimelineEvent): number {
	// From U+1100 on, most letters are twice as wide.
	const letters = title.length + (title.match(/[\u1100-\uffff]/g)?.length ?? 0);
	return Math.min(Math.max(letters * 7 + (seriesId ? 30 : 14), 70), 170);
}

/** The pixels that labels may take beside their bars: none for what the app draws itself. */
export function labelRoom({ props }: Stage): typeof labelWidth {
	return props.event ? (): number => 0 : labelWidth;
}

/** A bar as a block on a track of so many pixels; it is `small` if its label stands beside it. */
export function trackBlock(bar: TrackBar<TimelineEvent>, length: number, reach: number): Block {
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
		fit: label ? 'small' : 'line'
	};
}
