import type { Cookies, RequestEvent } from '@sveltejs/kit';
import { getZone, type Zone } from '$lib/core/zone.js';
import { DemoCalendar } from './demo-calendar.js';

const COOKIE = 'daytide-visitor';
const ZONE_COOKIE = 'daytide-zone';
// They guard only sample data, and must work when a phone opens the demo over plain HTTP.
const COOKIE_OPTIONS = { path: '/', secure: false };
const MAX_CALENDARS = 200;

const calendars = new Map<string, DemoCalendar>();

/** The visitor's own calendar; when there are too many, the longest unused is forgotten. */
export function calendarOf({ cookies, request }: RequestEvent): DemoCalendar {
	const zone = getZone(request.headers.get('Time-Zone') || 'UTC');
	let visitor = cookies.get(COOKIE);
	if (!visitor) {
		visitor = crypto.randomUUID();
		cookies.set(COOKIE, visitor, COOKIE_OPTIONS);
	}
	if (cookies.get(ZONE_COOKIE) !== zone.name) cookies.set(ZONE_COOKIE, zone.name, COOKIE_OPTIONS);
	const key = `${visitor} ${zone.name}`;
	const calendar = calendars.get(key) ?? new DemoCalendar(zone);
	calendars.delete(key);
	calendars.set(key, calendar);
	if (calendars.size > MAX_CALENDARS) calendars.delete([...calendars.keys()][0]);
	return calendar;
}

/** The calendar that the visitor last used; a newcomer sees the samples in UTC, and takes up no room. */
export function lastCalendarOf(cookies: Cookies): DemoCalendar {
	const zone = lastZoneOf(cookies);
	return calendars.get(`${cookies.get(COOKIE)} ${zone.name}`) ?? new DemoCalendar(zone);
}

function lastZoneOf(cookies: Cookies): Zone {
	try {
		return getZone(cookies.get(ZONE_COOKIE) || 'UTC');
	} catch {
		return getZone('UTC');
	}
}
