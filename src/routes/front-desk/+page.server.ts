import { createViewState, parseCalendarSearchParams } from 'daytide';
import { knownEvents } from '../api/known-events.js';
import { centreOf } from '../api/stores.js';
import { visitorOf } from '../api/visitor.js';
import type { PageServerLoad } from './$types.js';
import { timezone } from './centre.js';
import { servedRequests } from './requests.js';

/** Loads the week of the day that the address names, which holds the period of any of the desk's views. */
export const load: PageServerLoad = async (event) => {
	event.setHeaders({ 'Cache-Control': 'private, no-cache' });
	const route = parseCalendarSearchParams(event.url.searchParams);
	const { range } = createViewState({ view: 'week-planner', initialDate: route.date, timezone });
	const { bookings } = centreOf(visitorOf(event));
	const served = await servedRequests(bookings);
	return { route, served, known: await knownEvents(bookings.adapter, range, timezone) };
};
