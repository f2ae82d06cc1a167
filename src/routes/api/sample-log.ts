import { eventToWire } from '$lib/adapters/wire.js';
import { readEvent } from '$lib/core/read-event.js';
import type { Zone } from '$lib/core/zone.js';
import { Problem } from '$lib/server/problem.js';
import type { EventInput } from 'daytide/core';
import type { Entry, EventLog } from 'daytide/history';
import { openLog } from './database.js';
import type { Visitor } from './visitor.js';

const MAX_ENTRIES = 3000;
const MAX_EVENT_CHARACTERS = 2000;

/**
 * The log of one of a visitor's streams, which begins with sample events.
 * They are stored with the first change, so a visitor who only looks takes up no room.
 */
export function sampleLog(visitor: Visitor, events: EventInput[], zone: Zone): EventLog {
	// None once the stream is known to be in the database.
	let samples = events.map((input, index) => entryFor(input, index + 1, visitor, zone));
	return {
		async read(streamId, fromVersion = 1, limit = Infinity) {
			if (!visitor.isPassing) {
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
		}
	};
}

function entryFor(input: EventInput, version: number, { since }: Visitor, zone: Zone): Entry {
	const event = readEvent({ ...input, version: 1 }, zone);
	return {
		format: 1,
		// By its id a store notices that another has stored the samples of another zone.
		id: `${zone.name}-${version}`,
		version,
		type: 'created',
		eventId: event.id,
		at: since.toISOString(),
		caller: 'Sample data',
		after: eventToWire(event, zone)
	};
}

function checkLimits({ version, after }: Entry): void {
	if (version > MAX_ENTRIES)
		throw new Problem(
			409,
			`A calendar in the demo keeps ${MAX_ENTRIES} changes at most: clear this site's cookies to start again`
		);
	if (after && JSON.stringify(after).length > MAX_EVENT_CHARACTERS)
		throw new Problem(413, `An event in the demo has ${MAX_EVENT_CHARACTERS} characters at most`);
}
