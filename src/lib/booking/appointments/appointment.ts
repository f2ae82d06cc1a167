import type { EventData, EventStatus, TimeInput, TimelineEvent } from '../../core/event.js';
import { isActive, type AppointmentStatus } from './lifecycle.js';

/** A booking; its times are UTC ISO text. */
export interface Appointment<T = EventData> {
	id: string;
	title: string;
	description?: string;
	location?: string;
	startsAt: string;
	/** Exclusive. */
	endsAt: string;
	resourceId?: string;
	resourceIds?: string[];
	buffer?: TimelineEvent['buffer'];
	status: AppointmentStatus;
	metadata?: T;
	createdAt: string;
	updatedAt: string;
}

/** The fields of a new appointment. Text with no offset is wall time in the manager's zone. */
export interface AppointmentInput<T = EventData> {
	id?: string | number;
	title: string;
	description?: string;
	location?: string;
	startsAt: TimeInput;
	endsAt: TimeInput;
	resourceId?: string | number;
	/** The appointment takes all of these resources. */
	resourceIds?: readonly (string | number)[];
	/** Minutes for which its resources are held as well. */
	buffer?: TimelineEvent['buffer'];
	metadata?: T;
}

type Booking = Pick<Appointment, 'status' | 'createdAt' | 'updatedAt'>;

/** An appointment as the store holds it: an event whose `data` is the metadata. */
export interface BookedEvent<T = EventData> extends TimelineEvent<T> {
	booking: Booking;
}

// Rules know only an event's status, and it is "cancelled" that frees a slot.
const EVENT_STATUSES: Record<AppointmentStatus, EventStatus> = {
	created: 'tentative',
	confirmed: 'confirmed',
	rescheduled: 'tentative',
	cancelled: 'cancelled',
	expired: 'cancelled'
};

/** The status under which rules and calendars see an appointment. */
export function eventStatusOf(status: AppointmentStatus): EventStatus {
	return EVENT_STATUSES[status];
}

/** An event's booking record. For an event that a plain history store wrote, it follows from the status. */
export function bookingOf(event: TimelineEvent<unknown>): Booking {
	const { booking, status } = event as Partial<BookedEvent>;
	if (booking) return booking;
	const at = event.start.toISOString();
	const plain = status === 'confirmed' || status === 'cancelled' ? status : 'created';
	return { status: plain, createdAt: at, updatedAt: at };
}

/** Whether there is an event, and it still holds its slot. */
export function isActiveEvent(event: TimelineEvent<unknown> | undefined): boolean {
	return !!event && isActive(bookingOf(event).status);
}

/** An event as it is stored after a change of status. */
export function withStatus<T>(
	event: TimelineEvent<T>,
	status: AppointmentStatus,
	now: Date,
	previous?: TimelineEvent<T>
): BookedEvent<T> {
	const updatedAt = now.toISOString();
	const createdAt = previous ? bookingOf(previous).createdAt : updatedAt;
	const booking = { status, createdAt, updatedAt };
	return { ...event, privacy: 'private', status: eventStatusOf(status), booking };
}

/** A stored event as an appointment, which shares no objects with it. */
export function toAppointment<T>(event: TimelineEvent<T>): Appointment<T> {
	const { id, title, description, location, resourceId, resourceIds, buffer, data } = event;
	return {
		id,
		title,
		...(description !== undefined && { description }),
		...(location !== undefined && { location }),
		startsAt: event.start.toISOString(),
		endsAt: event.end.toISOString(),
		...(resourceId !== undefined && { resourceId }),
		...(resourceIds && { resourceIds: [...resourceIds] }),
		...(buffer && { buffer: { ...buffer } }),
		...(data !== undefined && { metadata: structuredClone(data) }),
		...bookingOf(event)
	};
}
