import { getZone } from '../core/zone.js';
import { produces } from '../recurrence/wall-series.js';
import type { Entry } from './entry.js';
import { originalWall, readSeries } from './read-series.js';

/**
 * A series that starts in UTC repeats in UTC by RFC 5545, and in the calendar's own zone for Google.
 * Its start and exceptions show which was meant; where they fit both, it is the calendar's zone.
 */
export function withBestClock(master: Entry, changes: readonly Entry[]): Entry {
	const { start, zones, event } = master;
	const utc = getZone('UTC');
	if (event.allDay || start.clock !== zones.utc || start.clock.zone === utc) return master;
	const misses = missesOf(master, changes);
	if (!misses) return master;
	const inUtc = { ...master, start: { ...start, clock: { zone: utc } } };
	return missesOf(inUtc, changes) < misses ? inUtc : master;
}

/** How many of the times that a series names are none of its rule's. */
function missesOf(master: Entry, changes: readonly Entry[]): number {
	const series = readSeries({ ...master, warn: () => {} });
	const changed = changes.map(({ start, recurrenceId = start }) =>
		originalWall(series, recurrenceId, master.zones)
	);
	return [...series.exceptions.keys(), ...changed].filter((wall) => !produces(series, wall)).length;
}
