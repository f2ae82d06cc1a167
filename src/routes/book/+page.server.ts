import { dayToIso } from '$lib/core/day.js';
import { getZone } from '$lib/core/zone.js';
import { centreOf } from '../api/stores.js';
import { visitorOf } from '../api/visitor.js';
import { courts, timezone } from '../front-desk/centre.js';
import type { PageServerLoad } from './$types.js';
import { DAYS_AHEAD, SESSION_MINUTES, STEP_MINUTES } from './guest-rule.js';

/** Loads a court's free starts by day, which is all that the public learns of the bookings. */
export const load: PageServerLoad = async (event) => {
	event.setHeaders({ 'Cache-Control': 'private, no-cache' });
	const court = courts.find(({ id }) => id === event.url.searchParams.get('court')) ?? courts[0];
	const zone = getZone(timezone);
	const today = zone.dayOf(Date.now());
	const [from, to] = [today, today + DAYS_AHEAD].map(dayToIso);
	const slots = await centreOf(visitorOf(event)).bookings.findFreeSlots({
		from,
		to,
		duration: SESSION_MINUTES,
		step: STEP_MINUTES,
		resourceId: court.id
	});
	const starts: Record<string, string[]> = {};
	for (const { startsAt } of slots)
		(starts[dayToIso(zone.dayOf(Date.parse(startsAt)))] ??= []).push(startsAt);
	return { court, from, to, starts };
};
