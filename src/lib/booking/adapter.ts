import type { WritableAdapter } from '../adapters/built-in.js';
import type { EventData, EventInput, TimelineEvent } from '../core/event.js';
import { applyPatch } from '../core/patch.js';
import { hasId, readEvent } from '../core/read-event.js';
import { withClonedData } from '../history/entry.js';
import { POLICY } from '../rules/context.js';
import { bookingOf } from './appointments/appointment.js';
import type { AppointmentStore } from './appointments/appointment-store.js';
import { bookable } from './appointments/input.js';
import { createFromCalendar, updateFromCalendar } from './appointments/calendar-writes.js';
import { change } from './appointments/writes.js';

/** Appointments as a calendar's events. */
export interface BookingAdapter<T = EventData> extends WritableAdapter<T> {
	/** The manager's zone. */
	readonly timezone: string;
	subscribe(onchange: () => void): () => void;
}

/** The adapter on which a create books, a drag reschedules and a delete cancels. */
export function createBookingAdapter<T>(store: AppointmentStore<T>): BookingAdapter<T> {
	const { stream, storage, zone } = store;
	const adapter: BookingAdapter<T> = {
		timezone: zone.name,
		subscribe: storage.subscribe,
		fetchEvents: async (range, options) =>
			(await storage.fetchEvents(range, options)).flatMap(toCalendarEvent),
		async createEvent(input, write) {
			const event = bookable(withClonedData(readEvent(input, stream.zoneOf(write))), zone);
			const id = hasId(input) ? event.id : stream.newId();
			return store.write(createFromCalendar({ ...event, id }, hasId(input)), write);
		},
		async updateEvent(id, given, write) {
			const patch: Partial<EventInput<T>> = withClonedData({ ...given });
			const patched = (stored: TimelineEvent<T>): TimelineEvent<T> =>
				bookable(applyPatch(stored, patch, stream.zoneOf(write)), zone);
			return store.write(updateFromCalendar(String(id), patched), write);
		},
		async deleteEvent(id, write) {
			await store.write(
				change(String(id), () => ({ status: 'cancelled' })),
				write
			);
		}
	};
	return Object.assign(adapter, { [POLICY]: stream.policy });
}

function toCalendarEvent<T>(stored: TimelineEvent<T>): TimelineEvent<T> | [] {
	// A plain history store, or an earlier release, stores events without the field.
	const event = { ...stored, privacy: 'private' as const };
	const { status } = bookingOf(event);
	if (status !== 'expired') return status === 'cancelled' ? [] : event;
	// It was not cancelled, so it stays visible and is not struck through.
	const past = { ...event, editable: false };
	delete past.status;
	return past;
}
