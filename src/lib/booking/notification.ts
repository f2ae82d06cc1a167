import { show } from '../core/errors.js';
import type { EventData, TimelineEvent } from '../core/event.js';
import { samePlace } from '../rules/availability.js';
import { standingOf, toAppointment, type Appointment } from './appointment.js';

const EVENT_TYPES = [
	'appointment.created',
	'appointment.confirmed',
	'appointment.rescheduled',
	'appointment.cancelled',
	'appointment.expired',
	'appointment.updated',
	'appointment.deleted'
] as const;

/** What can happen to an appointment; `updated` is an edit that keeps its place and status. */
export type BookingEventType = (typeof EVENT_TYPES)[number];

/** A change to an appointment. */
export interface BookingEvent<T = EventData> {
	type: BookingEventType;
	appointment: Appointment<T>;
	previous?: Appointment<T>;
}

/** A change as a transport gets it, perhaps more than once. */
export interface BookingNotification<T = EventData> extends BookingEvent<T> {
	/** The same on every attempt and every server. */
	id: string;
	/** Rises with each change. */
	sequence: number;
	/** When the change was made, as UTC ISO text. */
	at: string;
}

/** Carries changes to the outside; a `handle` that throws is tried again. */
export interface Transport<T = EventData> {
	/** Names its stored position, so it stays the same between restarts. */
	name: string;
	/** All by default. */
	events?: readonly BookingEventType[];
	handle(event: BookingNotification<T>): unknown;
}

/** Throws unless a value names a kind of booking event. */
export function checkEventType(type: unknown): void {
	if (!EVENT_TYPES.includes(type as BookingEventType))
		throw new TypeError(`${show(type)} is not a booking event: use ${EVENT_TYPES.join(', ')}`);
}

/** What happened between two states of a stored event, of which one may be missing. */
export function bookingEventOf<T>(
	before: TimelineEvent<T> | undefined,
	after: TimelineEvent<T> | undefined
): BookingEvent<T> {
	const appointment = toAppointment((after ?? before) as TimelineEvent<T>);
	if (!before) return { type: 'appointment.created', appointment };
	if (!after) return { type: 'appointment.deleted', appointment };
	const isStep = standingOf(before).status !== appointment.status || !samePlace(after, before);
	const type = isStep ? (`appointment.${appointment.status}` as const) : 'appointment.updated';
	return { type, appointment, previous: toAppointment(before) };
}

/** Marks an error as one that no further attempt can cure. */
export function permanent(error: Error): Error {
	return Object.assign(error, { permanent: true });
}
