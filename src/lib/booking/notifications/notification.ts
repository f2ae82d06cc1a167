import { show } from '../../core/errors.js';
import type { EventData, TimelineEvent } from '../../core/event.js';
import { eventsOf } from '../../history/entry.js';
import type { Entry } from '../../history/logs/log.js';
import { samePlace } from '../../core/span.js';
import { bookingOf, toAppointment, type Appointment } from '../appointments/appointment.js';
import { isActive } from '../appointments/lifecycle.js';

const EVENT_TYPES = [
	'appointment.created',
	'appointment.confirmed',
	'appointment.rescheduled',
	'appointment.cancelled',
	'appointment.expired',
	'appointment.updated',
	'appointment.deleted',
	'appointment.reminder'
] as const;

/** What can happen to an appointment; `updated` is an edit that keeps its place and status. */
export type BookingEventType = (typeof EVENT_TYPES)[number];

type Change = BookingEventType extends `appointment.${infer Name}` ? Name : never;

/** A change to an appointment. */
export interface BookingEvent<T = EventData> {
	type: BookingEventType;
	appointment: Appointment<T>;
	previous?: Appointment<T>;
	/** On a reminder: which of the manager's `reminders` it is. */
	minutesBefore?: number;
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

/** Sends changes to another system. If `handle` throws, it is called again later. */
export interface Transport<T = EventData> {
	/** Names its stored position, so it stays the same between restarts. */
	name: string;
	/** All by default. */
	events?: readonly BookingEventType[];
	/** Where it sends to. After an error with `gone`, it stays off until this changes. */
	endpoint?: string;
	/** `delivered` is kept between attempts, for the numbers of the parts that have gone out. */
	handle(event: BookingNotification<T>, progress?: { delivered: Set<number> }): unknown;
}

/** Throws unless a value is a list of booking event types. */
export function checkEventTypes(types: unknown = []): void {
	if (!Array.isArray(types))
		throw new TypeError(`events is ${show(types)}: pass a list, such as ["appointment.created"]`);
	for (const type of types)
		if (!EVENT_TYPES.includes(type))
			throw new TypeError(`${show(type)} is not a booking event: use ${EVENT_TYPES.join(', ')}`);
}

/** The type of an entry's notification. An erased entry has none. */
export function eventTypeOf(entry: Entry): BookingEventType | undefined {
	if (entry.type === 'erased') return undefined;
	const { before, after } = eventsOf(entry);
	return `appointment.${entry.type === 'noted' ? 'reminder' : changeOf(before, after)}`;
}

/** The notification for an entry. A reminder's entry holds no appointment, so it is passed as `current`. */
export function notificationOf<T>(
	entry: Entry,
	current?: TimelineEvent<T>
): BookingNotification<T> {
	const { before, after } = eventsOf<T>(entry);
	return {
		type: eventTypeOf(entry) as BookingEventType,
		appointment: toAppointment((current ?? after ?? before) as TimelineEvent<T>),
		...(before && after && { previous: toAppointment(before) }),
		...entry.note,
		// The id goes into headers, whatever `generateId` has made of it.
		id: `${entry.id.replace(/[^\w-]/g, '_')}-${entry.version}`,
		sequence: entry.version,
		at: entry.at
	};
}

/** Gives the notification for the entry with a version, or nothing if it is no longer to be sent. */
export type NotificationSource<T> = (
	version: number
) => Promise<BookingNotification<T> | undefined>;

function changeOf<T>(before?: TimelineEvent<T>, after?: TimelineEvent<T>): Change {
	if (!before || !after) return after ? 'created' : 'deleted';
	const [from, to] = [bookingOf(before).status, bookingOf(after).status];
	if (!isActive(to)) return from === to ? 'updated' : to;
	// An undo can bring back any status, so the type says what the guest needs to hear.
	if (!isActive(from)) return 'created';
	if (!samePlace(after, before)) return 'rescheduled';
	return from === to || to === 'created' ? 'updated' : to;
}
