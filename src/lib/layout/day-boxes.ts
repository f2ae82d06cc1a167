import type { Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import type { Zone } from '../core/zone.js';
import { segmentOn } from './segments.js';
import { dayStartOf, type TimeScale } from './time-scale.js';

/** An event's box in a day column. */
export interface Box<E = unknown> {
	event: E;
	/** In pixels. */
	top: number;
	bottom: number;
	/** In fractions of the column's width. */
	left: number;
	width: number;
	/** True if the edge is the event's own start or end, not midnight or the edge of the visible hours. */
	starts: boolean;
	ends: boolean;
}

/** A day's timed events: its boxes, those that had no column, and the events outside the visible hours. */
type DayBoxes<E> = { boxes: Box<E>[]; hidden: Box<E>[]; earlier: E[]; later: E[] };

/** The least height in pixels at which a line of text can be read. */
const MIN_BOX_HEIGHT = 14;
const PREFERRED_BOX_HEIGHT = 20;

/** Lays out the timed events that touch a day so that no box hides another. Those that start together keep their order. */
export function layoutDay<E extends Placement>(
	events: readonly E[],
	day: Day,
	zone: Zone,
	scale: TimeScale,
	maxColumns: number = Infinity
): DayBoxes<E> {
	const layout: DayBoxes<E> = { boxes: [], hidden: [], earlier: [], later: [] };
	for (const event of events) {
		const { from, to, starts, ends } = segmentOn(event, day, zone, dayStartOf(scale));
		if (from >= scale.to) layout.later.push(event);
		else if (to <= scale.from && from < scale.from) layout.earlier.push(event);
		else {
			const top = Math.max(0, Math.min(scale.offsetOf(from), scale.length - MIN_BOX_HEIGHT));
			layout.boxes.push({
				event,
				top,
				bottom: Math.min(Math.max(scale.offsetOf(to), top + MIN_BOX_HEIGHT), scale.length),
				left: 0,
				width: 0,
				starts: starts && from >= scale.from,
				ends: ends && to <= scale.to
			});
		}
	}
	layout.boxes.sort((a, b) => a.top - b.top);
	layout.hidden = packColumns(layout.boxes, maxColumns);
	if (layout.hidden.length) layout.boxes = layout.boxes.filter(({ width }) => width);
	growShortBoxes(layout.boxes, scale.length);
	return layout;
}

/** Puts overlapping boxes, sorted by `top`, side by side in as few columns as possible, and returns those left over. */
function packColumns<E>(boxes: readonly Box<E>[], maxColumns: number): Box<E>[] {
	const leftOver: Box<E>[] = [];
	let columns: Box[][] = [];
	let clusterEnd = -Infinity;
	for (const box of boxes) {
		if (box.top >= clusterEnd) {
			setWidths(columns);
			columns = [];
		}
		const free = columns.find((column) => column.at(-1)!.bottom <= box.top);
		if (free) free.push(box);
		else if (columns.length < maxColumns) columns.push([box]);
		else leftOver.push(box);
		clusterEnd = Math.max(clusterEnd, box.bottom);
	}
	setWidths(columns);
	return leftOver;
}

/** Makes each box as wide as the free columns beside it allow. */
function setWidths(columns: readonly Box[][]): void {
	columns.forEach((column, index) => {
		for (const box of column) {
			let end = index + 1;
			while (end < columns.length && isFree(columns[end], box)) end++;
			box.left = index / columns.length;
			box.width = (end - index) / columns.length;
		}
	});
}

function isFree(column: readonly Box[], { top, bottom }: Box): boolean {
	let low = 0;
	let high = column.length;
	while (low < high) {
		const middle = (low + high) >> 1;
		if (column[middle].bottom <= top) low = middle + 1;
		else high = middle;
	}
	return low === column.length || column[low].top >= bottom;
}

// This runs after packing, so that back-to-back short events still share one column.
function growShortBoxes(boxes: readonly Box[], length: number): void {
	boxes.forEach((box, index) => {
		if (box.bottom - box.top >= PREFERRED_BOX_HEIGHT) return;
		let next = index + 1;
		while (next < boxes.length && boxes[next].top < box.bottom) next++;
		box.bottom = Math.min(box.top + PREFERRED_BOX_HEIGHT, boxes[next]?.top ?? length);
	});
}
