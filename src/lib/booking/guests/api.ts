import type { CheckedField } from '../../core/field.js';
import type { AppointmentStatus } from '../appointments/lifecycle.js';

/** The most characters in a guest's answer, and in that to a `textarea`. */
export const MAX_LENGTHS = { line: 200, textarea: 2000 };

/** A service, with only what a guest needs to know. */
export interface GuestService {
	id: string;
	label: string;
	description?: string;
	/** Minutes; a class has the length of its event. */
	duration?: number;
	/** Days ahead. */
	horizon: number;
	fields: CheckedField[];
	/** Those that the guest may choose among. */
	resources?: { id: string; label: string }[];
}

/** A time that is on offer, as UTC ISO text. */
export interface GuestSlot {
	startsAt: string;
	endsAt: string;
	seatsLeft?: number;
}

/** A guest's own booking. */
export interface GuestBooking {
	token: string;
	reference: string;
	service?: string;
	startsAt: string;
	endsAt: string;
	status: AppointmentStatus;
	location?: string;
	/** Whether the guest may still move or cancel it. */
	canChange: boolean;
}

/** The `code` of a refusal, by which a client chooses its own words. */
export type RefusalCode = 'not-offered' | 'too-late' | 'too-many';
