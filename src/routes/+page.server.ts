import { createViewState, defaultViews, parseCalendarSearchParams } from 'daytide';
import type { PageServerLoad } from './$types.js';
import { knownEvents } from './api/known-events.js';
import { studioOf } from './api/stores.js';
import { lastZoneOf, visitorOf } from './api/visitor.js';
import { DAY_MS } from './dates.js';

/** Loads the period in the URL, so that its events are in the page's HTML. */
export const load: PageServerLoad = async (event) => {
	const { cookies, setHeaders, url } = event;
	setHeaders({ 'Cache-Control': 'private, no-cache' });
	const timezone = lastZoneOf(cookies);
	const route = parseCalendarSearchParams(url.searchParams);
	const view = defaultViews.find(({ id }) => id === route.view)?.id;
	const shown = createViewState({ view, initialDate: route.date, timezone }).range;
	// The range is a day wider, because the visitor may be in another time zone.
	const range = { start: new Date(+shown.start - DAY_MS), end: new Date(+shown.end + DAY_MS) };
	return { route, known: await knownEvents(studioOf(visitorOf(event), timezone), range, timezone) };
};
