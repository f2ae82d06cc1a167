import type { TimelineEvent } from '../../core/event.js';

/** One event, or one piece of it, ready to be drawn. */
export interface Block {
	event: TimelineEvent;
	/** A box in a time grid, a bar along a row, a dot with text, or a row of a list. */
	shape: 'box' | 'bar' | 'dot' | 'row';
	/** Declarations that place it. */
	place: string;
	/** Whether its first edge is the event's own start, and not where the view cuts it. */
	starts: boolean;
	ends: boolean;
	/** Tells apart the pieces of one event in one list. */
	piece?: number;
	/** The smaller text that goes with the title. */
	note?: string;
	/** How the text is set: not at all in a `sliver`, wrapped in a `tight` box, on one `small` or usual `line`, after its `time`, above a line of `tags`, for `paper`, or with a title of so many lines. */
	fit?: 'sliver' | 'tight' | 'small' | 'line' | 'time' | 'tags' | 'paper' | 1 | 2 | 3;
	tags?: readonly string[];
	/** Keeps the text in sight while the block is scrolled under a header. */
	sticks?: boolean;
}
