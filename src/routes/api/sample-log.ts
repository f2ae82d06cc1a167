import { EventInputError, type EventInput } from 'daytide/core';
import type { Entry, EventLog } from 'daytide/history';
import { openLog } from './database.js';
import type { Visitor } from './visitor.js';

const MAX_ENTRIES = 3000;
const MAX_EVENT_CHARACTERS = 2000;

/** An event as a log's entry holds it: instants as UTC text, and days as `YYYY-MM-DD`. */
export type Sample = EventInput & { id: string; start: string; end: string };

/**
 * The log of one of a visitor's streams, which begins with sample events.
 * They are stored with the first change, so a visitor who only looks takes up no room.
 */
export function sampleLog(visitor: Visitor, events: Sample[], timezone: string): EventLog {
	// This is emptied once the stream is known to be in the database.
	let samples = events.map((event, index) => entryFor(event, index + 1, visitor, timezone));
	return {
		async read(streamId, fromVersion = 1, limit = Infinity) {
			if (!visitor.isFirstRead) {
				const log = await openLog();
				if (samples.length && (await log.read(streamId, 1, 1)).length) samples = [];
				if (!samples.length) return log.read(streamId, fromVersion, limit);
			}
			return samples.slice(Math.max(fromVersion - 1, 0)).slice(0, limit);
		},
		async append(streamId, entries, expectedVersion) {
			entries.forEach(checkLimits);
			const log = await openLog();
			await log.append(streamId, [...samples, ...entries], samples.length ? 0 : expectedVersion);
		},
		subscribe(onappend, streamId) {
			if (visitor.isFirstRead) return () => {};
			const following = openLog().then((log) => log.subscribe?.(onappend, streamId));
			// A change may have been stored while the database was opening.
			following.then(onappend, onappend);
			return () =>
				void following.then(
					(stop) => stop?.(),
					() => {}
				);
		}
	};
}

function entryFor(event: Sample, version: number, { since }: Visitor, timezone: string): Entry {
	return {
		format: 2,
		// The id includes the zone, so that a store notices if another has stored the samples for a
		// different zone.
		id: `${timezone}-${version}`,
		version,
		type: 'created',
		eventId: event.id,
		at: since.toISOString(),
		caller: 'Sample data',
		after: { ...event, version: 1 }
	};
}

function checkLimits({ version, eventId, after }: Entry): void {
	if (version > MAX_ENTRIES) {
		const message = `A calendar in the demo keeps ${MAX_ENTRIES} changes at most: clear this site's cookies to start again`;
		// With this status, `createHandler` passes the message on.
		throw Object.assign(new RangeError(message), { status: 409 });
	}
	if (after && JSON.stringify(after).length > MAX_EVENT_CHARACTERS) {
		const problem = `may have ${MAX_EVENT_CHARACTERS} characters at most in the demo`;
		throw new EventInputError(eventId, 'its text', problem);
	}
}
