import type { EventData, EventStatus, TimeInput, TimelineEvent } from '../core/event.js';
import type { AppointmentStatus } from './lifecycle.js';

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
	status: AppointmentStatus;
	metadata?: T;
	createdAt: string;
	updatedAt: string;
}

/** What it takes to book; text with no offset is wall time in the manager's zone. */
export interface AppointmentInput<T = EventData> {
	id?: string | number;
	title: string;
	description?: string;
	location?: string;
	startsAt: TimeInput;
	endsAt: TimeInput;
	resourceId?: string | number;
	metadata?: T;
}

type Standing = Pick<Appointment, 'status' | 'createdAt' | 'updatedAt'>;

/** An appointment as the store holds it: an event whose `data` is the metadata. */
export interface BookedEvent<T = EventData> extends TimelineEvent<T> {
	booking: Standing;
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

/** Where an event stands; one that a plain history store wrote to the stream goes by its status. */
export function standingOf(event: TimelineEvent<unknown>): Standing {
	const { booking, status } = event as Partial<BookedEvent>;
	if (booking) return booking;
	const at = event.start.toISOString();
	const plain = status === 'confirmed' || status === 'cancelled' ? status : 'created';
	return { status: plain, createdAt: at, updatedAt: at };
}

/** An event as it is stored after taking a status at a time. */
export function withStatus<T>(
	event: TimelineEvent<T>,
	status: AppointmentStatus,
	now: Date,
	previous?: TimelineEvent<T>
): BookedEvent<T> {
	const updatedAt = now.toISOString();
	const createdAt = previous ? standingOf(previous).createdAt : updatedAt;
	const booking = { status, createdAt, updatedAt };
	return { ...event, privacy: 'private', status: eventStatusOf(status), booking };
}

/** The appointment that a stored event stands for, sharing nothing with it. */
export function toAppointment<T>(event: TimelineEvent<T>): Appointment<T> {
	const { id, title, description, location, resourceId, data } = event;
	return {
		id,
		title,
		...(description !== undefined && { description }),
		...(location !== undefined && { location }),
		startsAt: event.start.toISOString(),
		endsAt: event.end.toISOString(),
		...(resourceId !== undefined && { resourceId }),
		...(data !== undefined && { metadata: structuredClone(data) }),
		...standingOf(event)
	};
}
