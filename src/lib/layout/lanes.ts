import type { Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import { daysOf } from '../core/span.js';
import type { Zone } from '../core/zone.js';

/** A stretch along a row, the end exclusive, and the lane in which it lies. */
export interface Laned {
	from: number;
	to: number;
	lane: number;
}

/** An event across the columns of a row of days. */
export interface Bar<E> extends Laned {
	event: E;
	/** Whether the event's first day is the bar's first column. */
	starts: boolean;
	/** Whether the event's last day is the bar's last column. */
	ends: boolean;
	/** Counts the pieces of a bar that is cut, from 0. */
	piece?: number;
}

/** Sorts stretches, gives each the lowest lane in which it touches no other, and counts the lanes. */
export function assignLanes(bars: Laned[]): number {
	bars.sort((a, b) => a.from - b.from || b.to - a.to);
	const ends: number[] = [];
	let lane = 0;
	let from = -Infinity;
	for (const bar of bars) {
		// Bars that start together go on from the last lane taken, which keeps a full day linear.
		if (bar.from !== from) lane = 0;
		from = bar.from;
		while (ends[lane] > from) lane++;
		ends[lane] = bar.to;
		bar.lane = lane;
	}
	return ends.length;
}

/** The bars of events over a row of days, which may skip hidden ones. */
export function layoutBars<E extends Placement>(
	events: readonly E[],
	days: readonly Day[],
	zone: Zone
): Bar<E>[] {
	const columnOf = (day: Day): number => {
		const index = days.findIndex((shown) => shown >= day);
		return index < 0 ? days.length : index;
	};
	const bars: Bar<E>[] = [];
	for (const event of events) {
		const { start, end } = daysOf(event, zone);
		const from = columnOf(start);
		const to = columnOf(end);
		if (to > from) {
			bars.push({
				event,
				from,
				to,
				lane: 0,
				starts: days[from] === start,
				ends: days[to - 1] === end - 1
			});
		}
	}
	assignLanes(bars);
	return bars;
}

/**
 * The bars that fit when a column has `room` lines, and how many events each column leaves out.
 * A column that overflows gives its last line to "+N more", unless that has a line of its own;
 * a bar on that line is cut around it.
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
