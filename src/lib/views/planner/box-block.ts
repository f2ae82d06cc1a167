import type { TimelineEvent } from '../../core/event.js';
import type { Box } from '../../layout/day-boxes.js';
import { timeWidth } from '../../layout/text-width.js';
import type { Block } from '../../ui/events/block.js';
import type { Localization } from '../../rules/rule.js';
import { timesOf } from '../../ui/events/event-text.js';

const LINE = 15;
const TALL_LINES = 5;
/** A box narrower than this, in pixels, shows only its title. */
const NARROW = 44;
/** A box narrower than this has no text or padding. */
const SLIVER = 16;

/** Converts a box to a block with as much text as fits. `length` and `columnWidth` are pixels. */
export function boxBlock(
	box: Box<TimelineEvent>,
	length: number,
	columnWidth: number,
	localization: Localization,
	textScale: number
): Block {
	const { event, top, bottom, left, width, starts, ends } = box;
	// In fractions, so that printing can rescale the column.
	const place = `inset-block:${percent(top / length)}% ${percent(1 - bottom / length)}%;inset-inline:${percent(left)}% ${percent(1 - left - width)}%;`;
	const height = (bottom - top) / textScale;
	const lines = Math.floor((height - 4) / LINE);
	const pixels = (columnWidth * width) / textScale;
	const block: Block = {
		event,
		shape: 'box',
		place,
		starts,
		ends,
		fit: height < 18 ? 'small' : 'line'
	};
	if (pixels < SLIVER) block.fit = 'sliver';
	else if (pixels < NARROW && lines > 1) block.fit = 'tight';
	if (pixels < NARROW) return block;

	const { zone, formats } = localization;
	const start = formats.time(zone.minuteOf(+event.start), true);
	const range = pixels >= (lines < 2 ? 190 : 115) && timesOf(event, localization);
	// Part of a time would mislead, so one that does not fit is left out.
	const time =
		range && timeWidth(range) <= pixels ? range : timeWidth(start) <= pixels ? start : '';
	block.note = time;
	if (lines < 2) return block;

	if (event.tags?.length) block.tags = event.tags;
	if (block.tags && lines === 2) return { ...block, fit: 'tags' };
	const notes = [event.subtitle, event.location].filter(Boolean);
	const room = lines - 2 - (block.tags ? 1 : 0);
	// Notes without room for their own line are added to the time's line.
	const details = [
		[time, ...notes.slice(room)].filter(Boolean).join(' · '),
		...notes.slice(0, room)
	];
	block.note = details.join('\n');
	block.fit = Math.min(room + 2 - details.length, 3) as 1 | 2 | 3;
	// Only tall boxes get sticky text. Few of those fit in a grid, so the cost is bounded.
	block.sticks = lines >= TALL_LINES;
	return block;
}

/** A box for print. The sheet's size is not known, so it gets all its text and CSS shows what fits. */
export function paperBlock(block: Block, { zone, formats }: Localization): Block {
	if (!block.note) return block;
	const { start, subtitle, location, tags } = block.event;
	const note = [formats.time(zone.minuteOf(+start), true), subtitle, location]
		.filter(Boolean)
		.join(' · ');
	return { ...block, fit: 'paper', note, tags, sticks: false };
}

function percent(fraction: number): number {
	return Math.round(fraction * 1e6) / 1e4;
}
