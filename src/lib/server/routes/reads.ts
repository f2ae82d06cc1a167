import { eventToWire } from '../../adapters/wire.js';
import { DAY_MS } from '../../core/day.js';
import type { DateRange, TimelineEvent } from '../../core/event.js';
import { spanOf } from '../../core/span.js';
import { hashText } from '../../ical/format/ical-data.js';
import { writeCalendar } from '../../ical/write/calendar.js';
import { runsDuring } from '../../recurrence/extent.js';
import { findUnknownResource, policyOf } from '../../rules/context.js';
import { ResourceFilter } from '../access/resource-filter.js';
import { PRIVATE_HEADERS, type Context } from '../context.js';
import type { HandlerOptions } from '../options.js';
import { Problem } from '../problem.js';
import { readRange } from '../read-request.js';
import { hash } from './hash.js';
import { loadEvents } from './stored-events.js';

const YEAR_MS = 365 * DAY_MS;
const MAX_STAMPS = 200_000;

/** For each event of each feed that was served lately, a hash of it and when that was first seen. */
const stamps = new Map<string, { content: number; since: number }>();

/** Answers `GET /events`. */
export async function serveList<T>(context: Context<T>): Promise<Response> {
	const { url, zone } = context;
	const events = await visibleEvents(context, readRange(url, zone));
	return Response.json(
		events.map((event) => eventToWire(event, zone)),
		{ headers: PRIVATE_HEADERS }
	);
}

/** Answers `GET /events.ics`, with a 304 if the client has the feed as it is. */
export async function serveFeed<T>(
	context: Context<T>,
	feed: HandlerOptions['feed']
): Promise<Response> {
	const { request, url, zone, report } = context;
	const now = Date.now();
	const range = readRange(url, zone, {
		start: new Date(now - YEAR_MS),
		end: new Date(now + 4 * YEAR_MS)
	});
	const events = await visibleEvents(context, range);
	const uidDomain = feed?.uidDomain ?? url.hostname;
	const options = { name: feed?.name, uidDomain, timezone: zone.name, onerror: report };
	// The tag is made from the events, so that an unchanged feed need not be written.
	const tag = `"${await hash(JSON.stringify([options, events]))}"`;
	// A client may keep the feed, but must ask each time, so that `authorize` runs.
	const headers = { ...PRIVATE_HEADERS, 'cache-control': 'private, no-cache', etag: `W/${tag}` };
	const known = request.headers.get('if-none-match');
	if (known === '*' || known?.includes(tag)) return new Response(null, { status: 304, headers });
	const stampOf = (event: TimelineEvent): number => changedAt(url, event, now);
	return new Response(writeCalendar(events, options, { stampOf }), {
		headers: { ...headers, 'content-type': 'text/calendar; charset=utf-8' }
	});
}

// Adapters do not say when an event changed, yet DTSTAMP must move on a change and only then.
function changedAt({ href }: URL, event: TimelineEvent, now: number): number {
	const key = `${hashText(href)} ${event.id}`;
	const content = hashText(JSON.stringify(event));
	const last = stamps.get(key);
	if (last?.content === content) return last.since;
	if (stamps.size >= MAX_STAMPS) stamps.clear();
	stamps.set(key, { content, since: now });
	return now;
}

async function visibleEvents<T>(
	context: Context<T>,
	range: DateRange
): Promise<TimelineEvent<T>[]> {
	const { adapter, url, zone } = context;
	const problem = await findUnknownResource(
		policyOf(adapter),
		url.searchParams.getAll('resourceId')
	);
	if (problem) throw new Problem(400, problem);
	const span = spanOf(range, zone);
	const filter = new ResourceFilter(context);
	const stored = (await loadEvents(context, range)).filter((event) =>
		runsDuring(event, span, zone)
	);
	return (await Promise.all(stored.map((event) => filter.select(event, span)))).flat();
}
