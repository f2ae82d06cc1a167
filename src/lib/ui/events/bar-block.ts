import type { TimelineEvent } from '../../core/event.js';
import { isLong } from '../../core/span.js';
import type { Bar } from '../../layout/lanes.js';
import type { Localization } from '../../rules/rule.js';
import type { Block } from './block.js';

/**
 * Converts a bar to a block in a row of `columns` days. A short event within one day becomes a dot.
 */
export function barBlock(
	bar: Bar<TimelineEvent>,
	columns: number,
	{ zone, formats }: Localization
): Block {
	const { event, from, to, lane, starts, ends, piece } = bar;
	const time = !event.allDay && starts && formats.time(zone.minuteOf(+event.start), true);
	return {
		event,
		shape: !isLong(event) && starts && ends && to - from === 1 ? 'dot' : 'bar',
		place: `top:calc(var(--_lane) * ${lane});inset-inline:${(from / columns) * 100}% ${100 - (to / columns) * 100}%;`,
		starts,
		ends,
		piece,
		note: time || event.subtitle,
		fit: time ? 'time' : 'line'
	};
}
