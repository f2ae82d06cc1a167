import { eventToWire } from '../adapters/wire.js';
import { DAY_MS } from '../core/day.js';
import type { DateRange, TimelineEvent } from '../core/event.js';
import { toICal } from '../ical/write/calendar.js';
import { PRIVATE_HEADERS, type Context } from './context.js';
import { readRange } from './read-request.js';
import { loadEvents } from './stored-events.js';

const YEAR_MS = 365 * DAY_MS;

/** Answers `GET /events`. */
export async function serveList<T>(context: Context<T>): Promise<Response> {
	const { url, zone } = context;
	const events = await visibleEvents(context, readRange(url, zone));
	return Response.json(
		events.map((event) => eventToWire(event, zone)),
		{ headers: PRIVATE_HEADERS }
	);
}

/** Answers `GET /events.ics`. */
export async function serveFeed<T>(context: Context<T>): Promise<Response> {
	const { url, zone, report } = context;
	const now = Date.now();
	const range = readRange(url, zone, {
		start: new Date(now - YEAR_MS),
		end: new Date(now + 4 * YEAR_MS)
	});
	const text = toICal(await visibleEvents(context, range), {
		timezone: zone.name,
		onerror: report
	});
	return new Response(text, {
		headers: { ...PRIVATE_HEADERS, 'content-type': 'text/calendar; charset=utf-8' }
	});
}

async function visibleEvents<T>(
	context: Context<T>,
	range: DateRange
): Promise<TimelineEvent<T>[]> {
	const events = await loadEvents(context, range);
	const shown = await Promise.all(events.map((event) => context.access.present(event)));
	return shown.filter((event) => event !== undefined);
}
