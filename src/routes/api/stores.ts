import {
	createBookingHandler,
	createBookingManager,
	type BookingHandler,
	type BookingManager
} from 'daytide/booking';
import { createHistoryStore, type HistoryStore } from 'daytide/history';
import { services } from '../book/services.js';
import { sampleBookings } from '../front-desk/bookings.js';
import * as centre from '../front-desk/centre.js';
import { Recent } from './recent.js';
import { sampleEvents } from './sample-events.js';
import { sampleLog } from './sample-log.js';
import { VISIT_DAYS, type Visitor } from './visitor.js';

/** A sports centre: its bookings, their handler for guests, and a store on the same stream for their history and undo. */
export interface Centre {
	bookings: BookingManager;
	guests: BookingHandler;
	history: HistoryStore;
}

// An evicted store needs no closing: it has no timer, and its live streams end by themselves.
const studios = new Recent<HistoryStore>(100);
const centres = new Recent<Centre>(50);

/** The visitor's own calendar of the front page; until its first change, the samples follow the zone. */
export function studioOf(visitor: Visitor, timezone: string): HistoryStore {
	const open = (): HistoryStore =>
		createHistoryStore({
			log: sampleLog(visitor, sampleEvents(timezone, visitor.since), timezone),
			streamId: `studio/${visitor.id}`,
			timezone
		});
	return visitor.isFirstRead ? open() : studios.get(`${visitor.id} ${timezone}`, open);
}

/** The visitor's own sports centre, which the front desk and the booking page share. */
export function centreOf(visitor: Visitor): Centre {
	function open(): Centre {
		const options = {
			log: sampleLog(visitor, sampleBookings(visitor.since, VISIT_DAYS), centre.timezone),
			streamId: `centre/${visitor.id}`,
			rules: centre.serverRules,
			resources: centre.courts,
			workingHours: centre.openingHours,
			labels: centre.labels,
			timezone: centre.timezone
		};
		const bookings = createBookingManager(options);
		// A real site keeps one secret in its environment.
		const guests = createBookingHandler({
			bookings,
			services,
			secret: visitor.id,
			authorize: () => 'Booking page'
		});
		return { bookings, guests, history: createHistoryStore(options) };
	}
	return visitor.isFirstRead ? open() : centres.get(visitor.id, open);
}
