import type { EventInput, TimelineEvent } from '../../core/event.js';
import { applyPatch } from '../../core/patch.js';
import { hasId, readCreated, readEvent } from '../../core/read-event.js';
import { getZone, type Zone } from '../../core/zone.js';
import type { WritableAdapter } from '../built-in.js';
import { copyEvent } from '../stored-form.js';
import { eventToWire, patchToWire } from '../wire.js';
import { completePatch, encodeBody } from './body.js';
import type { RestReader } from './reader.js';
import { eventsUrl } from './url.js';
import { requestWrite } from './write-request.js';
import { readSavedEvent } from './write-response.js';

/** The half of a REST adapter that saves. It keeps no state of its own. */
export function createRestWriter<T>(
	reader: RestReader<T>
): Pick<WritableAdapter<T>, 'createEvent' | 'updateEvent' | 'deleteEvent'> {
	const { options, client, known, generatedIds, notify } = reader;
	const { baseUrl } = options;

	function remember(event: TimelineEvent<T>): TimelineEvent<T> {
		if (event.start instanceof Date && event.end instanceof Date) known.wrote(event.id, event);
		return copyEvent(event);
	}

	function eventUrl(id: string): string {
		if (!Object.values(generatedIds).flat().includes(id)) return eventsUrl(baseUrl, id);
		throw new TypeError('The server sent this event with no id: mapEvent can name one');
	}

	return {
		async createEvent(input, write) {
			const zone = getZone(write?.timezone);
			const event = readCreated(input, zone);
			const fields: Partial<TimelineEvent<T>> = { ...event };
			if (!hasId(input)) delete fields.id;
			const body = encodeBody(fields, eventToWire(fields, zone), options);
			const response = await requestWrite(client, 'POST', eventsUrl(baseUrl), write, body);
			const { saved, id } = readSavedEvent(response, event, options, zone);
			// Only a load can tell the server's id. Calendars must take in this result first.
			if (id === undefined) setTimeout(notify);
			if (id === undefined && !hasId(input)) generatedIds.created.push(event.id);
			return remember({ ...saved, id: id ?? event.id });
		},
		async updateEvent(key, patch, write) {
			const id = String(key);
			const zone = getZone(write?.timezone);
			const before = known.get(id);
			const fields = completePatch(patch, before, zone);
			const body = encodeBody(fields, patchToWire(fields, zone, before?.allDay), options);
			const response = await requestWrite(client, 'PATCH', eventUrl(id), write, body);
			// Another write to the event may have finished in the meantime.
			const expected = predictEvent(known.get(id) ?? before, { ...fields, id }, zone);
			return remember(readSavedEvent(response, expected, options, zone).saved);
		},
		async deleteEvent(id, write) {
			await requestWrite(client, 'DELETE', eventUrl(String(id)), write);
			known.wrote(String(id), undefined);
		}
	};
}

function predictEvent<T>(
	before: TimelineEvent<T> | undefined,
	patch: Partial<TimelineEvent<T>>,
	zone: Zone
): TimelineEvent<T> {
	try {
		return before ? applyPatch(before, patch, zone) : readEvent(patch as EventInput<T>, zone);
	} catch {
		// Of an event that was never loaded, only the patch is known.
		return { ...before, ...patch } as TimelineEvent<T>;
	}
}
