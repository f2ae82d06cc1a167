import type { BookingManager } from 'daytide/booking';

/** The titles of the requests that have a court. */
export async function servedRequests(bookings: BookingManager): Promise<string[]> {
	const active = await bookings.listAppointments({
		status: ['created', 'confirmed', 'rescheduled']
	});
	return active.flatMap(({ metadata }) => (metadata?.request ? String(metadata.request) : []));
}
