import { show } from '../../core/errors.js';
import type { DateRange, TimeInput, TimelineEvent } from '../../core/event.js';
import { readPeriod } from '../../core/read-time.js';
import { resourcesOf } from '../../core/resource.js';
import { spanOf, touches } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';
import { bookingOf } from './appointment.js';
import { NEXT_STATUSES, type AppointmentStatus } from './lifecycle.js';

/** Which appointments are wanted; a date alone as `to` includes that day. */
export interface AppointmentFilter {
	status?: AppointmentStatus | readonly AppointmentStatus[];
	from?: TimeInput;
	to?: TimeInput;
	resourceId?: string | number;
	/** Lists the removed appointments, as they last were, in place of the others. */
	deleted?: boolean;
}

/** Reads a filter as the range to load, and a test for what is loaded. */
export function readFilter(
	filter: AppointmentFilter,
	zone: Zone
): { range: DateRange; matches(event: TimelineEvent<unknown>): boolean } {
	// A form or a URL leaves an unused filter empty.
	const [first, last] = [filter.from || undefined, filter.to || undefined];
	const resourceId = String(filter.resourceId ?? '').trim();
	const statuses = filter.status ? [filter.status].flat().map(readStatus) : undefined;
	const { from, to } = readPeriod({ from: first ?? '0001-01-03', to: last ?? '9999-12-29' }, zone);
	const range = { start: new Date(from), end: new Date(to) };
	const span = spanOf(range, zone);
	return {
		range,
		matches: (event) =>
			touches(event, span) &&
			(!resourceId || resourcesOf(event).includes(resourceId)) &&
			(!statuses || statuses.includes(bookingOf(event).status))
	};
}

function readStatus(given: string): AppointmentStatus {
	const status = String(given).trim().toLowerCase().replace('canceled', 'cancelled');
	if (Object.hasOwn(NEXT_STATUSES, status)) return status as AppointmentStatus;
	throw new RangeError(`status is ${show(given)}: use ${Object.keys(NEXT_STATUSES).join(', ')}`);
}
