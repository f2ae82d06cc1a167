import { error, type Cookies, type RequestEvent } from '@sveltejs/kit';
import { dateIn, DAY_MS } from '../dates.js';

/** How long a browser keeps its calendars, from the first visit. */
export const VISIT_DAYS = 30;

const COOKIE = 'daytide-visitor';
const ZONE_COOKIE = 'daytide-zone';
const ID = /^(\d{13})-[\da-f-]{36}$/;
// They guard only sample data, and must work when a phone opens the demo over plain HTTP.
const COOKIE_OPTIONS = { path: '/', secure: false, maxAge: (VISIT_DAYS * DAY_MS) / 1000 };

/** One browser. */
export interface Visitor {
	id: string;
	/** The first visit, around which the samples lie. */
	since: Date;
	/** On a first request that only reads, for which nothing can be stored yet. */
	isFirstRead: boolean;
}

/** Who sent a request; a newcomer gets a cookie. */
export function visitorOf({ cookies, request }: RequestEvent): Visitor {
	const known = ID.exec(cookies.get(COOKIE) ?? '');
	if (known) return { id: known[0], since: new Date(+known[1]), isFirstRead: false };
	const since = new Date();
	const id = `${+since}-${crypto.randomUUID()}`;
	cookies.set(COOKIE, id, COOKIE_OPTIONS);
	return { id, since, isFirstRead: ['GET', 'HEAD'].includes(request.method) };
}

/** The zone that a request's `Time-Zone` header names, which is remembered for the next page. */
export function zoneOf({ cookies, request }: RequestEvent): string {
	const name = request.headers.get('Time-Zone');
	if (!name) return lastZoneOf(cookies);
	const timezone = knownZone(name) ?? error(400, `Unknown time zone "${name}"`);
	if (cookies.get(ZONE_COOKIE) !== timezone) cookies.set(ZONE_COOKIE, timezone, COOKIE_OPTIONS);
	return timezone;
}

/** The zone that the visitor last named, or else UTC. */
export function lastZoneOf(cookies: Cookies): string {
	return knownZone(cookies.get(ZONE_COOKIE) || 'UTC') ?? 'UTC';
}

function knownZone(name: string): string | undefined {
	try {
		dateIn(name, 0);
		return name;
	} catch {
		return undefined;
	}
}
