import { STABLE_IDS } from '../../adapters/built-in.js';
import { KnownEvents } from '../../adapters/known-events.js';
import { lookUp } from '../../adapters/look-up.js';
import type { CalendarAdapter } from '../../core/adapter.js';
import { EventInputError } from '../../core/errors.js';
import type { DateRange, TimelineEvent } from '../../core/event.js';
import { readEvents } from '../../core/read-event.js';
import type { Context } from '../context.js';

// Adapters load only by range, so remembering where an event was served speeds up finding it for a
// write.
const servedByAdapter = new WeakMap<object, KnownEvents<unknown>>();

/** Loads the events of a range; unreadable ones are reported and left out. */
export async function loadEvents<T>(
	{ adapter, request, zone, report }: Context<T>,
	range: DateRange
): Promise<TimelineEvent<T>[]> {
	let failure: Error | undefined;
	const onerror = (error: Error): void =>
		error instanceof EventInputError ? report(error) : void (failure = error);
	const remember = servedBy(adapter).loading();
	const options = { signal: request.signal, timezone: zone.name, onerror, [STABLE_IDS]: true };
	const events = readEvents(await adapter.fetchEvents(range, options), zone, onerror);
	// If a source has failed, a partial list would look complete.
	if (failure) throw failure;
	remember(events);
	return events;
}

/** Loads one event as it is stored now; the search starts at `guess` unless the event has been served. */
export function findEvent<T>(
	{ adapter, zone }: Context<T>,
	id: string,
	guess: Date = new Date()
): Promise<TimelineEvent<T> | undefined> {
	const source: CalendarAdapter<T> = {
		fetchEvents: (range, options) =>
			adapter.fetchEvents(range, Object.assign({ [STABLE_IDS]: true }, options))
	};
	return lookUp(source, id, +(servedBy(adapter).get(id)?.start ?? guess), zone).catch((error) => {
		// An event that cannot be read must still be possible to repair or delete.
		if (error instanceof EventInputError && error.eventId === id) return undefined;
		throw error;
	});
}

function servedBy(adapter: object): KnownEvents<unknown> {
	if (!servedByAdapter.has(adapter)) servedByAdapter.set(adapter, new KnownEvents());
	return servedByAdapter.get(adapter) as KnownEvents<unknown>;
}
