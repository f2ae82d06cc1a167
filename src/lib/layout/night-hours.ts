import type { Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import type { Zone } from '../core/zone.js';
import { pieceOn } from './pieces.js';

const NIGHT = [0, 1, 2, 3, 4, 5, 6, 21, 22, 23];

/** The hours from 21:00 to 07:00 in which none of the days has an event. */
export function emptyNightHours(
	byDay: ReadonlyMap<Day, readonly Placement[]>,
	zone: Zone
): number[] {
	const busy = new Set<number>();
	for (const [day, events] of byDay) {
		for (const event of events) {
			const { from, to } = pieceOn(event, day, zone);
			let hour = Math.floor(from / 60);
			do busy.add(hour++);
			while (hour * 60 < to);
		}
	}
	return NIGHT.filter((hour) => !busy.has(hour));
}
