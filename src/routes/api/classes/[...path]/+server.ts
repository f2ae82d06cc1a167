import {
	createBookingHandler,
	createBookingManager,
	type BookingHandler,
	type Service
} from 'daytide/booking';
import { createRecurringAdapter } from 'daytide/core';
import { classes, timezone } from '../../../timetable/classes.js';
import { Recent } from '../../recent.js';
import { sampleLog } from '../../sample-log.js';
import { visitorOf } from '../../visitor.js';
import type { RequestHandler } from './$types.js';

const services: Service[] = classes.map((one) => ({
	id: String(one.title),
	label: String(one.title),
	description: String(one.location),
	classes: createRecurringAdapter([one]),
	seats: 12,
	horizon: 28
}));
const handlers = new Recent<BookingHandler>(50);

/** Gives out the places in the yoga studio's classes. Each visitor has a studio of their own. */
export const fallback: RequestHandler = (event) => {
	const visitor = visitorOf(event);
	function open(): BookingHandler {
		const log = sampleLog(visitor, [], timezone);
		const bookings = createBookingManager({ log, streamId: `classes/${visitor.id}`, timezone });
		// A real site keeps one secret in its environment.
		return createBookingHandler({ bookings, services, secret: visitor.id });
	}
	return (visitor.isFirstRead ? open() : handlers.get(visitor.id, open))(event.request);
};
