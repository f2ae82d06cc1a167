import { ownZoneOf } from '../adapters/built-in.js';
import { lookUp } from '../adapters/look-up.js';
import { eventToWire } from '../adapters/wire.js';
import type { CalendarAdapter } from '../core/adapter.js';
import { DAY_MS } from '../core/day.js';
import { EventInputError, toError } from '../core/errors.js';
import type { DateRange, EventData, EventInput, TimelineEvent } from '../core/event.js';
import { readEvent, readEvents } from '../core/read-event.js';
import { getZone } from '../core/zone.js';
import { toICal } from '../ical/write/calendar.js';
import { Problem, problemOf } from './problem.js';
import { readNewEvent, readPatch } from './read-fields.js';
import { readBody, readConditions, readRange } from './read-request.js';
import { routeOf, type Route } from './route.js';

/** The options of `createHandler`. */
export interface HandlerOptions<T = EventData> {
	adapter: CalendarAdapter<T>;
	/** Returns the caller, `true`, or something falsy to refuse; it may be async. */
	authorize(request: Request, access: { action: 'read' | 'write' }): unknown;
	/** What comes before `/events`; any path by default. */
	basePath?: string;
	/** The zone of times that come with no offset; the adapter's if it has one, else UTC. */
	timezone?: string;
	/** Takes the failures that clients are not told of; `console.error` by default. */
	onerror?: (error: Error) => void;
}

const HEADERS = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };

/** Serves what `createRestAdapter` calls, and `GET /events.ics`, from any adapter. */
export function createHandler<T = EventData>(
	options: HandlerOptions<T>
): (request: Request) => Promise<Response> {
	const { adapter, authorize, basePath, onerror = console.error } = options ?? {};
	if (typeof adapter?.fetchEvents !== 'function')
		throw new TypeError('createHandler needs an adapter');
	if (typeof authorize !== 'function') {
		throw new TypeError(
			'createHandler needs authorize; to let everybody in, pass authorize: () => true'
		);
	}
	const zone = getZone(options.timezone ?? ownZoneOf(adapter) ?? 'UTC');
	const timezone = zone.name;
	const report = (thrown: unknown): void => onerror(toError(thrown));

	async function load(range: DateRange, { signal }: Request): Promise<TimelineEvent<T>[]> {
		let failure: Error | undefined;
		// An answer that lacks a whole source would pass for one with no events.
		const onerror = (error: Error): void =>
			error instanceof EventInputError ? report(error) : void (failure = error);
		const events = readEvents(
			await adapter.fetchEvents(range, { signal, timezone, onerror }),
			zone,
			onerror
		);
		if (failure) throw failure;
		return events;
	}

	function written(input: EventInput<T> | undefined, status: number): Response {
		if (input?.start === undefined) return new Response(null, { status: 204, headers: HEADERS });
		const event = readEvent(input, zone);
		const etag = event.version === undefined ? undefined : { etag: `"${event.version}"` };
		return Response.json(eventToWire(event, zone), { status, headers: { ...HEADERS, ...etag } });
	}

	async function answer(
		request: Request,
		url: URL,
		{ id, isFeed }: Route,
		caller: unknown
	): Promise<Response> {
		const { method } = request;
		if (isFeed) {
			const now = Date.now();
			const range = readRange(url, zone, {
				start: new Date(now - 365 * DAY_MS),
				end: new Date(now + 4 * 365 * DAY_MS)
			});
			const text = toICal(await load(range, request), { timezone, onerror: report });
			return new Response(text, {
				headers: { ...HEADERS, 'content-type': 'text/calendar; charset=utf-8' }
			});
		}
		if (method === 'GET' || method === 'HEAD') {
			const events = await load(readRange(url, zone), request);
			return Response.json(
				events.map((event) => eventToWire(event, zone)),
				{ headers: HEADERS }
			);
		}
		const continuedBy = url.searchParams.get('continuedBy') || undefined;
		const write = { ...readConditions(request), continuedBy, caller, timezone };
		if (id === undefined)
			return written(
				await adapter.createEvent?.(readNewEvent(await readBody(request), zone), write),
				201
			);
		if (method === 'PATCH') {
			const patch = await readPatch(await readBody(request), id, zone, (near) =>
				lookUp(adapter, id, near, zone)
			);
			return written(await adapter.updateEvent?.(id, patch, write), 200);
		}
		await adapter.deleteEvent?.(id, write);
		return written(undefined, 204);
	}

	return async (request) => {
		try {
			const url = new URL(request.url);
			const reads = request.method === 'GET' || request.method === 'HEAD';
			// Before anything else, so that a stranger learns nothing and no body is read for one.
			const caller = await authorize(request, { action: reads ? 'read' : 'write' });
			if (!caller) throw new Problem(403, `You may not ${reads ? 'see' : 'change'} these events`);
			const route = routeOf(request.method, url.pathname, basePath, adapter);
			const response = await answer(request, url, route, caller === true ? undefined : caller);
			return request.method === 'HEAD' ? new Response(null, response) : response;
		} catch (thrown) {
			return problemOf(thrown, request.signal?.aborted ? () => {} : report).toResponse();
		}
	};
}
