import type { WriteOptions } from '../core/adapter.js';
import { show } from '../core/errors.js';
import type { EventData, EventInput, TimelineEvent } from '../core/event.js';
import { generateId } from '../core/id.js';
import { applyPatch } from '../core/patch.js';
import { hasId, readEvent, readEvents } from '../core/read-event.js';
import { spanOf } from '../core/span.js';
import { getZone, type Zone } from '../core/zone.js';
import { reporterOf, type WritableAdapter } from './built-in.js';
import { KnownEvents } from './known-events.js';
import { requestJson, type JsonReply, type JsonRequest, type RequestOptions } from './request.js';
import { bodyJson, completePatch } from './rest-body.js';
import { listedEvents, writtenEvent, type ReplyMappers } from './rest-reply.js';
import { eventsUrl, rangeUrl } from './rest-url.js';
import { copyEvent } from './stored-form.js';
import { eventToWire, patchToWire, type WireEvent } from './wire.js';

/** Where a REST adapter's server is, and how its shapes differ from events. */
export interface RestAdapterOptions<T = EventData> extends RequestOptions, ReplyMappers<T> {
	/** What comes before `/events`; it may be relative and may have a query. */
	baseUrl: string | URL;
	/** Turns a new event, or the changed fields of one, into the body that the server expects. */
	toBody?(fields: Partial<TimelineEvent<T>>): unknown;
}

/** Loads and saves events with `GET`, `POST`, `PATCH` and `DELETE` under `{baseUrl}/events`. */
export function createRestAdapter<T = EventData>(
	options: RestAdapterOptions<T>
): WritableAdapter<T> {
	const baseUrl = options?.baseUrl;
	if (typeof baseUrl !== 'string' && !(baseUrl instanceof URL)) {
		throw new TypeError(
			`createRestAdapter needs a baseUrl, such as "/api", but got ${show(baseUrl)}`
		);
	}
	const known = new KnownEvents<T>();

	function encode(fields: Partial<TimelineEvent<T>>, wire: WireEvent): string {
		return options.toBody ? bodyJson(options.toBody(fields), fields, wire) : JSON.stringify(wire);
	}

	function send(request: JsonRequest, write: WriteOptions | undefined): Promise<JsonReply> {
		const version = write?.expectedVersion ?? undefined;
		const headers = {
			'If-Match': version === undefined ? undefined : `"${version}"`,
			'Idempotency-Key': write?.commandId
		};
		return requestJson({ ...request, headers }, options);
	}

	function remember(event: TimelineEvent<T>): TimelineEvent<T> {
		if (event.start instanceof Date && event.end instanceof Date) known.wrote(event.id, event);
		return copyEvent(event);
	}

	return {
		async fetchEvents(range, load) {
			const zone = getZone(load?.timezone);
			const { from, to } = spanOf(range, zone);
			const url = rangeUrl(baseUrl, { start: new Date(from), end: new Date(to) });
			const loaded = known.loading();
			const { data } = await requestJson({ method: 'GET', url, signal: load?.signal }, options);
			load?.signal?.throwIfAborted();
			const report = reporterOf(load);
			const events = readEvents(listedEvents(data, options, report), zone, report);
			loaded(events);
			return events.map(copyEvent);
		},
		async createEvent(input, write) {
			const zone = getZone(write?.timezone);
			const event = readEvent(input, zone);
			const fields: Partial<TimelineEvent<T>> = { ...event };
			if (!hasId(input)) {
				delete fields.id;
				event.id = generateId();
			}
			const body = encode(fields, eventToWire(fields, zone));
			const reply = await send({ method: 'POST', url: eventsUrl(baseUrl), body }, write);
			return remember(writtenEvent(reply, event, options, zone));
		},
		async updateEvent(key, patch, write) {
			const id = String(key);
			const zone = getZone(write?.timezone);
			const before = known.get(id);
			const fields = completePatch(patch, before, zone);
			const body = encode(fields, patchToWire(fields, zone, before?.allDay));
			const reply = await send({ method: 'PATCH', url: eventsUrl(baseUrl, id), body }, write);
			// Another write to the event may have landed in the meantime.
			const expected = bestKnown(id, known.get(id) ?? before, fields, zone);
			return remember({ ...writtenEvent(reply, expected, options, zone), id });
		},
		async deleteEvent(key, write) {
			const id = String(key);
			await send({ method: 'DELETE', url: eventsUrl(baseUrl, id) }, write);
			known.wrote(id, undefined);
		}
	};
}

function bestKnown<T>(
	id: string,
	before: TimelineEvent<T> | undefined,
	patch: Partial<TimelineEvent<T>>,
	zone: Zone
): TimelineEvent<T> {
	const merged = { ...before, ...patch, id };
	try {
		return before ? applyPatch(before, patch, zone) : readEvent(merged as EventInput<T>, zone);
	} catch {
		// Of an event that was never loaded, the patch is all there is.
		return merged as TimelineEvent<T>;
	}
}
