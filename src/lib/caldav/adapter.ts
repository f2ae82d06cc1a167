import { reporterOf, type WritableAdapter } from '../adapters/built-in.js';
import type { WriteOptions } from '../core/adapter.js';
import { EventInputError, notFound, refusal, show, statusOf } from '../core/errors.js';
import type { EventData, EventInput, TimelineEvent } from '../core/event.js';
import { generateId } from '../core/id.js';
import { applyPatch, mergeOverrides } from '../core/patch.js';
import { hasId, readEvent } from '../core/read-event.js';
import { isSeries, spanOf, touches } from '../core/span.js';
import { getZone } from '../core/zone.js';
import { runsDuring } from '../recurrence/extent.js';
import { hasMark, writeObject, type CalendarObject } from './calendar-object.js';
import { Collection, digest } from './collection.js';
import { Connection, type CalDavOptions } from './connection.js';
import { ObjectStore, changedMeanwhile } from './store.js';

/** Reads and writes one calendar on a CalDAV server. */
export function createCalDavAdapter<T = EventData>(options: CalDavOptions): WritableAdapter<T> {
	const collection = new Collection(new Connection(options, 'createCalDavAdapter'));
	const store = new ObjectStore(collection);

	/** Replaces or removes one event of the object that holds it, and returns it as it is stored. */
	async function change(
		action: 'update' | 'delete',
		id: string,
		mark: string,
		write: WriteOptions | undefined,
		replace: (stored: TimelineEvent) => TimelineEvent | undefined
	): Promise<TimelineEvent | undefined> {
		const zone = getZone(write?.timezone);
		const expected = write?.expectedVersion ?? store.versionSeen(id);
		const object = await store.find(id, zone);
		const stored = object && eventIn(object, id);
		if (!stored) throw notFound(action, id);
		if (hasMark(object, mark)) return stored;
		if (expected !== undefined && expected !== object.version) throw changedMeanwhile(id);

		const next = replace(stored);
		const events = object.events.flatMap((event) => (event === stored ? (next ?? []) : event));
		const written = writeObject(events, object, mark, zone);
		if (written) return eventIn(await store.save(written, object, mark, zone), id) ?? next;
		// A series whose last occurrence has been removed cannot be stored either.
		await store.delete(object, zone);
		return next;
	}

	async function create(
		input: EventInput,
		write: WriteOptions | undefined
	): Promise<TimelineEvent> {
		const zone = getZone(write?.timezone);
		// A retry must make the same UID, so that it cannot store the event twice.
		const newId = write?.commandId ? digest(collection.url + write.commandId) : generateId();
		const event = readEvent(input && !hasId(input) ? { ...input, id: newId } : input, zone);
		const mark = markOf(write, event);
		const written = writeObject([event], undefined, mark, zone);
		if (!written) throw new EventInputError(event.id, 'rrule', 'gives no date');
		let saved: CalendarObject;
		try {
			saved = await store.save(written, undefined, mark, zone);
		} catch (error) {
			// Servers differ in how they say that a UID is taken.
			const mayExist = [400, 403, 409, 412].includes(statusOf(error));
			const existing = mayExist && (await store.find(written.uid, zone).catch(() => {}));
			if (!existing) throw error;
			// An undo may bring back one of several occurrences that share a UID.
			const isSibling =
				event.id !== written.uid && !eventIn(existing, event.id) && !eventIn(existing, written.uid);
			const joined = isSibling && writeObject([...existing.events, event], existing, mark, zone);
			if (!joined)
				throw refusal(`Cannot create event ${show(event.id)}: that id already exists`, 409);
			saved = await store.save(joined, existing, mark, zone);
		}
		return eventIn(saved, event.id) ?? saved.events[0];
	}

	const adapter: WritableAdapter = {
		async fetchEvents(range, load) {
			const zone = getZone(load?.timezone);
			const span = spanOf(range, zone);
			const objects = await store.load(span, zone, load?.signal);
			for (const warning of objects.flatMap(({ warnings }) => warnings)) {
				// As an EventInputError, a warning does not count as a failed load.
				reporterOf(load)(Object.assign(new EventInputError(warning.uid, 'line', ''), warning));
			}
			return objects
				.flatMap(({ events }) => events)
				.filter((event) =>
					isSeries(event) ? runsDuring(event, span, zone) : touches(event, span)
				);
		},
		createEvent: create,
		async updateEvent(id, patch, write) {
			const zone = getZone(write?.timezone);
			const updated = await change('update', String(id), markOf(write, patch), write, (stored) =>
				applyPatch(stored, mergeOverrides(stored, patch, write?.overrideKeys), zone)
			);
			return updated as TimelineEvent;
		},
		async deleteEvent(id, write) {
			await change('delete', String(id), markOf(write, id), write, () => undefined);
		}
	};
	return adapter as WritableAdapter<T>;
}

function eventIn({ events }: CalendarObject, id: string): TimelineEvent | undefined {
	return events.find((event) => event.id === id);
}

/** Returns a hash that identifies a write. It is the same for every retry. */
function markOf(write: WriteOptions | undefined, content: unknown): string {
	return digest(JSON.stringify([write?.commandId ?? generateId(), content]));
}
