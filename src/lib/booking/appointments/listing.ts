import { show } from '../../core/errors.js';
import type { EventIndex } from '../../core/event-index.js';
import type { TimeInput } from '../../core/event.js';
import { sortEvents, spanOf, touches } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';
import { bookingOf, toAppointment, type Appointment } from './appointment.js';
import { readPeriod } from './input.js';
import { NEXT_STATUSES, type AppointmentStatus } from './lifecycle.js';

/** Which appointments are wanted; a date alone as `to` includes that day. */
export interface AppointmentFilter {
	status?: AppointmentStatus | readonly AppointmentStatus[];
	from?: TimeInput;
	to?: TimeInput;
	resourceId?: string | number;
}

/** The appointments that pass a filter, in start order. */
export function listAppointments<T>(
	index: EventIndex<T>,
	filter: AppointmentFilter,
	zone: Zone
): Appointment<T>[] {
	// A form or a URL leaves an unused filter empty.
	const [first, last] = [filter.from || undefined, filter.to || undefined];
	const resourceId = String(filter.resourceId ?? '').trim();
	const statuses = filter.status ? [filter.status].flat().map(readStatus) : undefined;
	const { from, to } = readPeriod({ from: first ?? '0001-01-03', to: last ?? '9999-12-29' }, zone);
	const span = spanOf({ start: new Date(from), end: new Date(to) }, zone);
	const found = (first && last ? index.within(span) : [...index.values()]).filter(
		(event) =>
			touches(event, span) &&
			(!resourceId || event.resourceId === resourceId) &&
			(!statuses || statuses.includes(bookingOf(event).status))
	);
	return sortEvents(found, zone).map(toAppointment);
}

function readStatus(given: string): AppointmentStatus {
	const status = String(given).trim().toLowerCase().replace('canceled', 'cancelled');
	if (Object.hasOwn(NEXT_STATUSES, status)) return status as AppointmentStatus;
	throw new RangeError(`status is ${show(given)}: use ${Object.keys(NEXT_STATUSES).join(', ')}`);
}
