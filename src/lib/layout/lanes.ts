import type { Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import type { Zone } from '../core/zone.js';
import { daysShown } from './by-day.js';

/** A range along a row, with an exclusive end, and its lane. */
export interface LaneItem {
	from: number;
	to: number;
	lane: number;
}

/** An event across the columns of a row of days. */
export interface Bar<E> extends LaneItem {
	event: E;
	/** Whether the event's first day is the bar's first column. */
	starts: boolean;
	/** Whether the event's last day is the bar's last column. */
	ends: boolean;
	/** The index of this piece, if `fitBars` has split the bar. */
	piece?: number;
}

/**
 * Sorts bars, gives each the lowest lane in which it overlaps no other, and returns the lane count.
 * Of bars with the same start the longer comes first, unless they are to keep their order.
 */
export function assignLanes(bars: LaneItem[], keepsOrder: boolean = false): number {
	bars.sort((a, b) => a.from - b.from || (keepsOrder ? 0 : b.to - a.to));
	const ends: number[] = [];
	let lane = 0;
	let from = -Infinity;
	for (const bar of bars) {
		// Bars with the same start continue from the last lane used, so a crowded day takes linear time.
		if (bar.from !== from) lane = 0;
		from = bar.from;
		while (ends[lane] > from) lane++;
		ends[lane] = bar.to;
		bar.lane = lane;
	}
	return ends.length;
}

/** Lays out events as bars over a row of days, which may leave out hidden days. */
export function layoutBars<E extends Placement>(
	events: readonly E[],
	days: readonly Day[],
	zone: Zone,
	{ nextDayThreshold, keepsOrder }: { nextDayThreshold?: number; keepsOrder?: boolean } = {}
): Bar<E>[] {
	const columnOf = (day: Day): number => {
		const index = days.findIndex((shown) => shown >= day);
		return index < 0 ? days.length : index;
	};
	const bars = events.flatMap((event) => {
		const { start, end } = daysShown(event, zone, nextDayThreshold);
		const [from, to] = [columnOf(start), columnOf(end)];
		const [starts, ends] = [days[from] === start, days[to - 1] === end - 1];
		return to > from ? { event, from, to, lane: 0, starts, ends } : [];
	});
	assignLanes(bars, keepsOrder);
	return bars;
}

/**
 * Returns the bars that fit in `room` lanes, and how many events each column hides. With
 * `moreTakesLine`, an overflowing column uses its last lane for "+N more", which splits a bar there.
 */
export function fitBars<B extends Bar<unknown>>(
	bars: readonly B[],
	columns: number,
	room: number,
	moreTakesLine: boolean = true
): { shown: B[]; hidden: number[] } {
	const hidden = new Array<number>(columns).fill(0);
	for (const { from, to, lane } of bars)
		if (lane >= room) for (let column = from; column < to; column++) hidden[column]++;
	const overflows = hidden.map(Boolean);
	const shown = bars.flatMap((bar) => {
		if (bar.lane !== room - 1 || !moreTakesLine) return bar.lane < room ? bar : [];
		const pieces: B[] = [];
		for (let from = bar.from, to = from; from < bar.to; from = ++to) {
			while (to < bar.to && !overflows[to]) to++;
			if (to < bar.to) hidden[to]++;
			const [starts, ends] = [bar.starts && from === bar.from, bar.ends && to === bar.to];
			if (to > from) pieces.push({ ...bar, from, to, starts, ends, piece: pieces.length });
		}
		return pieces;
	});
	return { shown, hidden };
}
