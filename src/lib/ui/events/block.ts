import type { TimelineEvent } from '../../core/event.js';

/** An event, or one segment of it, ready to be drawn. */
export interface Block {
	event: TimelineEvent;
	/** A box in a time grid, a bar along a row, a dot with text, or a row of a list. */
	shape: 'box' | 'bar' | 'dot' | 'row';
	/** The CSS declarations that position it. */
	place: string;
	/** Whether the event starts here, rather than continuing from before. */
	starts: boolean;
	ends: boolean;
	/** Distinguishes the segments of one event in a list. */
	piece?: number;
	/** The smaller text that goes with the title. */
	note?: string;
	/**
	 * The text layout. `sliver` has no text, `tight` wraps it, `small` and `line` use one line,
	 * `time` puts the time first, `tags` adds a line of tags, and `paper` is for print. A number is
	 * the title's line count.
	 */
	fit?: 'sliver' | 'tight' | 'small' | 'line' | 'time' | 'tags' | 'paper' | 1 | 2 | 3;
	tags?: readonly string[];
	/** Keeps the text visible while the block scrolls under a header. */
	sticks?: boolean;
}
