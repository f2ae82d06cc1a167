import { centreOf } from '../api/stores.js';
import { visitorOf } from '../api/visitor.js';
import { dateIn, daysAfter } from '../dates.js';
import { courts, timezone } from '../front-desk/centre.js';
import type { PageServerLoad } from './$types.js';
import { DAYS_AHEAD, SESSION_MINUTES, STEP_MINUTES } from './guest-rule.js';

/** Loads a court's free starts by day, which is all that the public learns of the bookings. */
export const load: PageServerLoad = async (event) => {
	event.setHeaders({ 'Cache-Control': 'private, no-cache' });
	const court = courts.find(({ id }) => id === event.url.searchParams.get('court')) ?? courts[0];
	const from = dateIn(timezone, Date.now());
	const to = daysAfter(from, DAYS_AHEAD);
	const slots = await centreOf(visitorOf(event)).bookings.findFreeSlots({
		from,
		to,
		duration: SESSION_MINUTES,
		step: STEP_MINUTES,
		resourceId: court.id
	});
	const starts: Record<string, string[]> = {};
	for (const { startsAt } of slots) (starts[dateIn(timezone, startsAt)] ??= []).push(startsAt);
	return { court, from, to, starts };
};
