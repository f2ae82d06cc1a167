import type { Participant, TimelineEvent } from '../../core/event.js';
import { toICal } from '../../ical/write/calendar.js';
import { eventStatusOf, type Appointment } from '../appointments/appointment.js';
import { isActive } from '../appointments/lifecycle.js';
import type { Mailbox } from './mailbox.js';
import type { BookingNotification } from '../notifications/notification.js';

/** An iTIP message (RFC 5546), in the form of nodemailer's `icalEvent`. */
export interface Invitation {
	method: 'REQUEST' | 'CANCEL';
	filename: string;
	content: string;
}

/** The text of an invitation. */
export interface InvitationText {
	/** The appointment's by default. */
	title?: string;
	/** The appointment's by default. */
	location?: string;
	/** None by default, because the appointment's description may hold the staff's notes. */
	description?: string;
}

/** An appointment's id in a guest's calendar, where an id such as "42" alone would not be unique. */
export function uidOf({ id, createdAt }: Appointment<unknown>): string {
	return `${id}-${Date.parse(createdAt).toString(36)}@daytide`;
}

/** The invitation that brings a guest's calendar in step with a change, if it needs one. */
export function invitationFor(
	{ type, appointment, sequence, at }: BookingNotification<unknown>,
	organizer: Mailbox,
	attendees: Mailbox[],
	text: InvitationText = {}
): Invitation | undefined {
	const { status } = appointment;
	if (type === 'appointment.reminder') return undefined;
	const isDeleted = type === 'appointment.deleted';
	// One that has taken place stays in the guest's calendar, and a cancelled one is gone already.
	if (status === 'expired' || (isDeleted && status === 'cancelled')) return undefined;

	const method = isActive(status) && !isDeleted ? 'REQUEST' : 'CANCEL';
	const event: TimelineEvent = {
		id: uidOf(appointment),
		title: String(text.title ?? appointment.title),
		location: String(text.location ?? appointment.location ?? ''),
		description: String(text.description ?? ''),
		start: new Date(appointment.startsAt),
		end: new Date(appointment.endsAt),
		status: eventStatusOf(isDeleted ? 'cancelled' : status),
		version: sequence,
		organizer: toParticipant(organizer),
		attendees: attendees.map(toParticipant)
	};
	const content = toICal([event], { now: new Date(at), ical: { lines: [`METHOD:${method}`] } });
	return { method, filename: 'invite.ics', content };
}

function toParticipant({ name, address }: Mailbox): Participant {
	return { name, email: address };
}
