import { copyEvent } from '../adapters/stored-form.js';
import { eventToWire, type WireEvent } from '../adapters/wire.js';
import type { WriteOptions } from '../core/adapter.js';
import { sameValue } from '../core/equality.js';
import { ConcurrencyError, show } from '../core/errors.js';
import type { EventData, EventInput, TimelineEvent } from '../core/event.js';
import { readEvent } from '../core/read-event.js';
import { getZone, type Zone } from '../core/zone.js';
import { hashOf } from './hash.js';
import type { Entry } from './logs/log.js';

/** The newest shape of entry that this release reads, and the one that it writes. */
export const ENTRY_FORMAT = 2;

/** The event before and after an entry. */
export function eventsOf<T = EventData>({
	before,
	after
}: Entry): { before?: TimelineEvent<T>; after?: TimelineEvent<T> } {
	return { before: before && eventFromWire(before), after: after && eventFromWire(after) };
}

/** A stored event with its times as dates. */
export function eventFromWire<T>(wire: WireEvent): TimelineEvent<T> {
	if (wire.allDay || wire.originalStart)
		return readEvent(wire as unknown as EventInput<T>, getZone('UTC'));
	// It was validated before it was stored, and opening a store runs this for every entry.
	const [start, end] = [new Date(wire.start as string), new Date(wire.end as string)];
	return { ...wire, start, end } as TimelineEvent<T>;
}

/** A copy that shares nothing with the store's own event. */
export function cloneEvent<T>(event: TimelineEvent<T>): TimelineEvent<T> {
	const copy = copyEvent(event) as TimelineEvent<T> & Record<string, unknown>;
	for (const [field, value] of Object.entries(copy)) {
		if (value && typeof value === 'object' && !(value instanceof Date))
			copy[field] = JSON.parse(JSON.stringify(value));
	}
	return copy;
}

/** Copies `data`, because a write waits in a queue and the caller may change the object meanwhile. */
export function withClonedData<E extends { data?: unknown }>(input: E): E {
	try {
		return input.data ? { ...input, data: JSON.parse(JSON.stringify(input.data)) } : input;
	} catch {
		// Data that is not JSON is refused when it is stored, with the reason.
		return input;
	}
}

/** Whether two values are the same once they are stored as JSON. */
export function sameJson(a: unknown, b: unknown): boolean {
	const [first, second] = JSON.parse(JSON.stringify([a, b]));
	// JSON has no cycles, so the comparison needs no limit on its depth.
	return sameValue(first, second, -Infinity);
}

/** Whether two events would be stored alike, apart from their ids and versions. */
export function sameContent<T>(a: TimelineEvent<T>, b: TimelineEvent<T>, zone: Zone): boolean {
	const contentOf = (event: TimelineEvent<T>): WireEvent =>
		eventToWire({ ...event, id: undefined, version: undefined }, zone);
	return sameJson(contentOf(a), contentOf(b));
}

/** Whether an entry has this type and belongs to this event. */
export function isEntryOf(entry: Entry, type: Entry['type'], id: string): boolean {
	return entry.type === type && entry.eventId === id;
}

/** Throws if a write expects another version than the event has. */
export function checkVersion(id: string, version: number | undefined, write?: WriteOptions): void {
	const expected = write?.expectedVersion ?? version;
	if (version === undefined || Number(expected) === version) return;
	const detail = `it is at version ${version}, not ${show(expected)}`;
	throw new ConcurrencyError(`Event ${show(id)} has been changed by someone else: ${detail}`);
}

/** The hash of the `commandId` that made an entry, or 0. */
export function commandHashOf({ causationId, commandHash = 0 }: Entry): number {
	return causationId === undefined ? commandHash : hashOf(String(causationId));
}
