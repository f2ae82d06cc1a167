import type { Appointment, AppointmentStatus, BookingManager } from 'daytide/booking';

const MAX_RESULTS = 8;

/** A booking in the desk's search. */
export interface FoundBooking extends Pick<
	Appointment,
	'id' | 'title' | 'startsAt' | 'resourceId'
> {
	status: AppointmentStatus | 'removed';
}

/** The bookings with a name or reference, latest change first. With none, those to confirm or restore. */
export async function findBookings(
	bookings: BookingManager,
	name: string
): Promise<FoundBooking[]> {
	const removed = await bookings.listAppointments({ deleted: true });
	const all = [
		...(await bookings.listAppointments()),
		...removed.map((booking) => ({ ...booking, status: 'removed' as const }))
	];
	const wanted = name.trim().toLowerCase();
	return all
		.filter(({ title, status, metadata }) =>
			wanted
				? `${title} ${metadata?.reference ?? ''}`.toLowerCase().includes(wanted)
				: ['cancelled', 'removed'].includes(status) || (metadata?.service && status !== 'confirmed')
		)
		.sort((a, b) => b.updatedAt.localeCompare(a.updatedAt))
		.slice(0, MAX_RESULTS)
		.map(({ id, title, startsAt, resourceId, status }) => ({
			id,
			title,
			startsAt,
			resourceId,
			status
		}));
}
