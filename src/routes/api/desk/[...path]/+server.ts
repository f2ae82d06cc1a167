import { timezone } from '../../../front-desk/centre.js';
import { bookingEachRequestOnce } from '../../../front-desk/requests.js';
import { endpoint } from '../../endpoint.js';
import { serveCalendar } from '../../serve-calendar.js';
import { centreOf } from '../../stores.js';
import { visitorOf } from '../../visitor.js';
import type { RequestHandler } from './$types.js';

/** Serves the front desk's bookings, with their guests' details. */
export const fallback: RequestHandler = endpoint((event) => {
	const { bookings, history } = centreOf(visitorOf(event));
	return serveCalendar(event, {
		adapter: bookingEachRequestOnce(bookings),
		history,
		caller: 'Front desk',
		timezone,
		basePath: '/api/desk'
	});
});
