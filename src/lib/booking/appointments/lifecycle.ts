import { show } from '../../core/errors.js';

/** The stage of an appointment's lifecycle. */
export type AppointmentStatus = 'created' | 'confirmed' | 'rescheduled' | 'cancelled' | 'expired';

/** What an appointment in each status may become. */
export const NEXT_STATUSES: Record<AppointmentStatus, readonly AppointmentStatus[]> = {
	created: ['confirmed', 'rescheduled', 'cancelled', 'expired'],
	confirmed: ['rescheduled', 'cancelled', 'expired'],
	rescheduled: ['confirmed', 'rescheduled', 'cancelled', 'expired'],
	cancelled: [],
	expired: []
};

/** A step that the lifecycle forbids (`status` 409), or an id that no appointment has (404). */
export class BookingError extends Error {
	override readonly name = 'BookingError';
	readonly status: 404 | 409;
	readonly appointmentId: string;

	constructor(appointmentId: string, status: 404 | 409, problem: string) {
		super(`Appointment ${show(appointmentId)} ${problem}`);
		this.status = status;
		this.appointmentId = appointmentId;
	}
}

/** Whether an appointment still holds its slot, and can change. */
export function isActive(status: AppointmentStatus): boolean {
	return NEXT_STATUSES[status].length > 0;
}

/** Throws unless the lifecycle allows a step; `edited` is a change that keeps the status. */
export function checkTransition(
	id: string,
	from: AppointmentStatus,
	to: AppointmentStatus | 'edited'
): void {
	if (to === 'edited' ? isActive(from) : NEXT_STATUSES[from].includes(to)) return;
	const advice = isActive(from)
		? `it can only be ${NEXT_STATUSES[from].join(', ')}`
		: `${from === 'cancelled' ? 'restore it, or ' : ''}book a new one`;
	throw new BookingError(id, 409, `is ${from} and cannot be ${to}: ${advice}`);
}
