import type { BookingManager } from 'daytide/booking';
import type { CalendarAdapter } from 'daytide/core';

/** The titles of the requests that have a court. */
export async function servedRequests(bookings: BookingManager): Promise<string[]> {
	const active = await bookings.listAppointments({
		status: ['created', 'confirmed', 'rescheduled']
	});
	return active.flatMap(({ metadata }) => (metadata?.request ? String(metadata.request) : []));
}

/** Wraps the bookings' adapter to give each request a fixed id, so that two desks cannot both book it. */
export function bookingEachRequestOnce({ adapter }: BookingManager): CalendarAdapter {
	return {
		...adapter,
		createEvent(event, write) {
			if (!event.data?.request) return adapter.createEvent(event, write);
			const id = `request-${event.data.request}`;
			return adapter.createEvent({ ...event, id }, write).catch((error: Error) => {
				if (error.name === 'BookingError') error.message = 'This request already has a court';
				throw error;
			});
		}
	};
}
