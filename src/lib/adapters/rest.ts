import { show } from '../core/errors.js';
import type { EventData, EventInput, TimelineEvent } from '../core/event.js';
import { Listeners } from '../core/listeners.js';
import { applyPatch } from '../core/patch.js';
import { hasId, idOf, readCreated, readEvent, readEvents } from '../core/read-event.js';
import { spanOf } from '../core/span.js';
import { getZone, type Zone } from '../core/zone.js';
import { reporterOf, type WritableAdapter } from './built-in.js';
import { KnownEvents } from './known-events.js';
import { HttpClient, type RequestOptions } from './request.js';
import { completePatch, encodeBody } from './rest/body.js';
import { loadPages } from './rest/pages.js';
import { requestWrite } from './rest/request.js';
import { readList, readSavedEvent, type ResponseMappers } from './rest/response.js';
import { eventsUrl, withQuery } from './rest/url.js';
import { copyEvent } from './stored-form.js';
import { eventToWire, patchToWire } from './wire.js';

/** Where a REST adapter's server is, and how its shapes differ from events. */
export interface RestAdapterOptions<T = EventData> extends RequestOptions, ResponseMappers<T> {
	/** What comes before `/events`; it may be relative and may have a query. */
	baseUrl: string | URL;
	/** Listens to `{baseUrl}/events.live`, so that calendars show the changes of others. */
	live?: boolean;
	/** Turns a new event, or the changed fields of one, into the body that the server expects. */
	toBody?(fields: Partial<TimelineEvent<T>>): unknown;
}

/** Loads and saves events with `GET`, `POST`, `PATCH` and `DELETE` under `{baseUrl}/events`. */
export function createRestAdapter<T = EventData>(
	options: RestAdapterOptions<T>
): WritableAdapter<T> & { subscribe(onchange: () => void): () => void } {
	const baseUrl = options?.baseUrl;
	if (typeof baseUrl !== 'string' && !(baseUrl instanceof URL))
		throw new TypeError(
			`createRestAdapter needs a baseUrl, such as "/api", but got ${show(baseUrl)}`
		);
	const client = new HttpClient(options);
	const known = new KnownEvents<T>();
	const changes = new Listeners();
	const notify = (): void => changes.notify();
	/** Ids that the server would not recognize: those of the last load's rows, and of new events. */
	const generatedIds = { loaded: [] as string[], created: [] as string[] };
	let stream: AbortController | undefined;

	function remember(event: TimelineEvent<T>): TimelineEvent<T> {
		if (event.start instanceof Date && event.end instanceof Date) known.wrote(event.id, event);
		return copyEvent(event);
	}

	function eventUrl(id: string): string {
		if (!Object.values(generatedIds).flat().includes(id)) return eventsUrl(baseUrl, id);
		throw new TypeError('The server sent this event with no id: mapEvent can name one');
	}

	return {
		timeout: client.timeout,
		subscribe(onchange) {
			const remove = changes.add(onchange);
			if (options.live && !stream) {
				const { signal } = (stream = new AbortController());
				import('./rest/live.js')
					.then(({ followChanges }) => followChanges(baseUrl, options, notify, signal))
					.catch(reporterOf(undefined));
			}
			return () => {
				remove();
				if (changes.size) return;
				stream?.abort();
				stream = undefined;
			};
		},
		async fetchEvents(range, load) {
			const rememberAll = known.loading();
			const zone = getZone(load?.timezone);
			const { from, to } = spanOf(range, zone);
			const [start, end] = [from, to].map((time) => new Date(time).toISOString());
			const pages = await loadPages(
				client,
				withQuery(eventsUrl(baseUrl), { start, end }),
				load?.signal
			);
			load?.signal?.throwIfAborted();
			const report = reporterOf(load);
			const rows = pages.flatMap((page) => readList(page, options, report));
			generatedIds.loaded = rows.filter((row) => Object(row) === row && !hasId(row)).map(idOf);
			const events = readEvents(rows, zone, report);
			rememberAll(events);
			return events.map(copyEvent);
		},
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
