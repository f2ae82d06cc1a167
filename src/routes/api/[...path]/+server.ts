import { endpoint } from '../endpoint.js';
import { serveCalendar } from '../serve-calendar.js';
import { studioOf } from '../stores.js';
import { visitorOf, zoneOf } from '../visitor.js';
import type { RequestHandler } from './$types.js';

/** Serves the calendar of the front page. */
export const fallback: RequestHandler = endpoint((event) => {
	const timezone = zoneOf(event);
	const store = studioOf(visitorOf(event), timezone);
	return serveCalendar(event, {
		adapter: store,
		history: store,
		caller: 'Visitor',
		timezone,
		basePath: '/api'
	});
});
