import type { FetchOptions } from '../core/adapter.js';
import { show } from '../core/errors.js';
import type { DateRange, EventData, EventInput, TimelineEvent } from '../core/event.js';
import { generateId } from '../core/id.js';
import { Listeners } from '../core/listeners.js';
import { applyPatch } from '../core/patch.js';
import { hasId, idOf, readEvent, readEvents } from '../core/read-event.js';
import { samePlace, rangeOfEvent, spanOf } from '../core/span.js';
import { getZone, type Zone } from '../core/zone.js';
import { reporterOf, type WritableAdapter } from './built-in.js';
import { KnownEvents } from './known-events.js';
import { HttpClient, type RequestOptions } from './request.js';
import { bodyJson, completePatch } from './rest-body.js';
import { loadPages } from './rest-pages.js';
import { requestWrite } from './rest-request.js';
import { listedEvents, writtenEvent, type ReplyMappers } from './rest-reply.js';
import { eventsUrl, rangeUrl } from './rest-url.js';
import { copyEvent } from './stored-form.js';
import { eventToWire, patchToWire, type WireEvent } from './wire.js';

/** Where a REST adapter's server is, and how its shapes differ from events. */
export interface RestAdapterOptions<T = EventData> extends RequestOptions, ReplyMappers<T> {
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
	if (typeof baseUrl !== 'string' && !(baseUrl instanceof URL)) {
		throw new TypeError(
			`createRestAdapter needs a baseUrl, such as "/api", but got ${show(baseUrl)}`
		);
	}
	const client = new HttpClient(options);
	const known = new KnownEvents<T>();
	const changes = new Listeners();
	/** The ids that were made up for rows of the last load, which the server would not know. */
	let madeUp: string[] = [];

	let stream: AbortController | undefined;

	function openStream(): AbortController {
		const controller = new AbortController();
		const url = eventsUrl(baseUrl).replace(/\?|$/, '.live$&');
		import('./rest-live.js')
			.then(({ followChanges }) =>
				followChanges(url, options, () => changes.notify(), controller.signal)
			)
			.catch(reporterOf(undefined));
		return controller;
	}

	function encode(fields: Partial<TimelineEvent<T>>, wire: WireEvent): string {
		return options.toBody ? bodyJson(options.toBody(fields), fields, wire) : JSON.stringify(wire);
	}

	function remember(event: TimelineEvent<T>): TimelineEvent<T> {
		if (event.start instanceof Date && event.end instanceof Date) known.wrote(event.id, event);
		return copyEvent(event);
	}

	async function list(range: DateRange, load?: FetchOptions): Promise<TimelineEvent<T>[]> {
		const zone = getZone(load?.timezone);
		const { from, to } = spanOf(range, zone);
		const url = rangeUrl(baseUrl, { start: new Date(from), end: new Date(to) });
		const pages = await loadPages(client, url, load?.signal);
		load?.signal?.throwIfAborted();
		const report = reporterOf(load);
		const rows = pages.flatMap((page) => listedEvents(page, options, report));
		madeUp = rows.filter((row) => Object(row) === row && !hasId(row)).map(idOf);
		return readEvents(rows, zone, report);
	}

	function urlOf(id: string): string {
		if (!madeUp.includes(id)) return eventsUrl(baseUrl, id);
		throw new TypeError('The server sent this event with no id: mapEvent can name one');
	}

	/** The server's copy of a new event, if just one that was not there before is like it. */
	async function findCreated(
		event: TimelineEvent<T>,
		zone: Zone
	): Promise<TimelineEvent<T> | undefined> {
		const load = { timezone: zone.name, onerror(): void {} };
		// The event is saved, so a failed search must not fail the write.
		const near = await list(rangeOfEvent(event, zone), load).catch(() => []);
		const alike = near.filter(
			(other) => !known.get(other.id) && other.title === event.title && samePlace(other, event)
		);
		return alike.length === 1 ? alike[0] : undefined;
	}

	return {
		subscribe(onchange) {
			const remove = changes.add(onchange);
			if (options.live) stream ??= openStream();
			return () => {
				remove();
				if (changes.size) return;
				stream?.abort();
				stream = undefined;
			};
		},
		async fetchEvents(range, load) {
			const loaded = known.loading();
			const events = await list(range, load);
			loaded(events);
			return events.map(copyEvent);
		},
		async createEvent(input, write) {
			const zone = getZone(write?.timezone);
			const event = readEvent(input, zone);
			const fields: Partial<TimelineEvent<T>> = { ...event };
			if (!hasId(input)) delete fields.id;
			const body = encode(fields, eventToWire(fields, zone));
			const reply = await requestWrite(
				client,
				{ method: 'POST', url: eventsUrl(baseUrl), body },
				write
			);
			const unnamed = generateId();
			const written = writtenEvent(reply, { ...event, id: unnamed }, options, zone);
			if (written.id !== unnamed) return remember(written);
			const found = hasId(input) ? undefined : await findCreated(written, zone);
			// The id is a guess, so calendars load again, once they have taken in this answer.
			if (!found) setTimeout(() => changes.notify());
			return remember(found ?? { ...written, id: hasId(input) ? event.id : unnamed });
		},
		async updateEvent(key, patch, write) {
			const id = String(key);
			const zone = getZone(write?.timezone);
			const before = known.get(id);
			const fields = completePatch(patch, before, zone);
			const body = encode(fields, patchToWire(fields, zone, before?.allDay));
			const reply = await requestWrite(client, { method: 'PATCH', url: urlOf(id), body }, write);
			// Another write to the event may have landed in the meantime.
			const expected = bestKnown(id, known.get(id) ?? before, fields, zone);
			return remember({ ...writtenEvent(reply, expected, options, zone), id });
		},
		async deleteEvent(key, write) {
			const id = String(key);
			await requestWrite(client, { method: 'DELETE', url: urlOf(id) }, write);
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
