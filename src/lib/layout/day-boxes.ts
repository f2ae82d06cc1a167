import type { Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import type { Zone } from '../core/zone.js';
import { packColumns, type Across, type Extent } from './columns.js';
import { pieceOn } from './pieces.js';
import type { TimeScale } from './time-scale.js';

/** An event's box in a day column: `top` and `bottom` in pixels, the rest in fractions. */
export interface Box<E> extends Extent, Across {
	event: E;
	/** Whether the top edge is the event's own start, and not midnight or the first visible hour. */
	starts: boolean;
	/** Whether the bottom edge is the event's own end. */
	ends: boolean;
}

/** A day's timed events: those in sight as boxes, and those before and after the visible hours. */
export interface DayBoxes<E> {
	boxes: Box<E>[];
	earlier: E[];
	later: E[];
}

/** The least height in pixels at which a line of text can be read. */
const MIN_BOX_HEIGHT = 14;
const ROOMY_BOX_HEIGHT = 20;

/** Lays out the timed events that touch a day so that no box hides another. */
export function layoutDay<E extends Placement>(
	events: readonly E[],
	day: Day,
	zone: Zone,
	scale: TimeScale
): DayBoxes<E> {
	const layout: DayBoxes<E> = { boxes: [], earlier: [], later: [] };
	for (const event of events) {
		const { from, to, starts, ends } = pieceOn(event, day, zone);
		if (from >= scale.to) layout.later.push(event);
		else if (to <= scale.from && from < scale.from) layout.earlier.push(event);
		else {
			const top = Math.max(0, Math.min(scale.offsetOf(from), scale.length - MIN_BOX_HEIGHT));
			layout.boxes.push({
				event,
				top,
				bottom: Math.min(Math.max(scale.offsetOf(to), top + MIN_BOX_HEIGHT), scale.length),
				left: 0,
				width: 1,
				starts: starts && from >= scale.from,
				ends: ends && to <= scale.to
			});
		}
	}
	layout.boxes.sort((a, b) => a.top - b.top || b.bottom - a.bottom);
	packColumns(layout.boxes);
	growShortBoxes(layout.boxes, scale.length);
	return layout;
}

// Done after packing, so that back-to-back short events still share one column.
function growShortBoxes(boxes: readonly Extent[], length: number): void {
	boxes.forEach((box, index) => {
		if (box.bottom - box.top >= ROOMY_BOX_HEIGHT) return;
		let next = index + 1;
		while (next < boxes.length && boxes[next].top < box.bottom) next++;
		box.bottom = Math.min(box.top + ROOMY_BOX_HEIGHT, boxes[next]?.top ?? length);
	});
}
