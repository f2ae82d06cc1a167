import { DAY_MS } from './day.js';
import type { EventInput } from './event.js';
import { instantOf, readMoment } from './read-time.js';
import { getZone } from './zone.js';

/** Instants between which an event lies, in whichever zone it is read. */
export interface Bounds {
	from: number;
	to: number;
}

// Wider than any offset and than the length that a missing end stands for.
const SLACK_MS = 3 * DAY_MS;
const SURE_ISO = /^\d{4}-\d\d-(?:[01]\d|2[0-8])(?:T|$)/;
const ANYWHERE: Bounds = { from: -Infinity, to: Infinity };

/** Bounds an event without reading it; a series has none, nor has one whose fault a full read will name. */
export function roughBounds(input: EventInput<unknown>): Bounds {
	if (!input || input.rrule || input.overrides) return ANYWHERE;
	const from = roughInstant(input.start);
	const to = input.end ? roughInstant(input.end) : from;
	return from <= to ? { from: from - SLACK_MS, to: to + SLACK_MS } : ANYWHERE;
}

function roughInstant(value: unknown): number {
	if (value instanceof Date) return value.getTime();
	if (typeof value === 'string' && SURE_ISO.test(value)) return Date.parse(value);
	try {
		return instantOf(readMoment(value), getZone('UTC'));
	} catch {
		return NaN;
	}
}
