import type { RequestEvent } from '@sveltejs/kit';
import { getZone } from '$lib/core/zone.js';
import { DemoCalendar } from './demo-calendar.js';

const COOKIE = 'daytide-visitor';
const MAX_CALENDARS = 200;

const calendars = new Map<string, DemoCalendar>();

/** The visitor's own calendar; when there are too many, the longest unused is forgotten. */
export function calendarOf({ cookies, request }: RequestEvent): DemoCalendar {
	const zone = getZone(request.headers.get('Time-Zone') || 'UTC');
	let visitor = cookies.get(COOKIE);
	if (!visitor) {
		visitor = crypto.randomUUID();
		// It guards only sample data, and must work when a phone opens the demo over plain HTTP.
		cookies.set(COOKIE, visitor, { path: '/', secure: false });
	}
	const key = `${visitor} ${zone.name}`;
	const calendar = calendars.get(key) ?? new DemoCalendar(zone);
	calendars.delete(key);
	calendars.set(key, calendar);
	if (calendars.size > MAX_CALENDARS) calendars.delete([...calendars.keys()][0]);
	return calendar;
}
