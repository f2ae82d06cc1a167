import type { WritableAdapter } from '../adapters/built-in.js';
import type { EventData, EventInput, TimelineEvent } from '../core/event.js';
import { applyPatch } from '../core/patch.js';
import { hasId, readEvent } from '../core/read-event.js';
import { withClonedData } from '../history/entry.js';
import { samePlace } from '../rules/availability.js';
import { bookingOf } from './appointments/appointment.js';
import type { AppointmentStore, Step } from './appointments/appointment-store.js';
import { bookable } from './appointments/input.js';
import { BookingError, isActive } from './appointments/lifecycle.js';

/** Appointments as a calendar's events. */
export interface BookingAdapter<T = EventData> extends WritableAdapter<T> {
	/** The manager's zone. */
	readonly timezone: string;
	subscribe(onchange: () => void): () => void;
}

/** The adapter on which a create books, a drag reschedules and a delete cancels. */
export function createBookingAdapter<T>(store: AppointmentStore<T>): BookingAdapter<T> {
	const { stream, zone } = store;
	return {
		timezone: zone.name,
		subscribe: (onchange) => stream.subscribe(onchange),
		fetchEvents: async (range, options) =>
			(await stream.fetchEvents(range, options)).flatMap(toCalendarEvent),
		async createEvent(input, write) {
			const event = bookable(withClonedData(readEvent(input, stream.zoneOf(write))), zone);
			return store.book(
				event,
				({ index }) => {
					// The calendar undoes a delete by creating the event again, but cancelling is final.
					const old = index.get(event.id);
					const isOver = old && !isActive(bookingOf(old).status);
					return hasId(input) && !isOver ? event.id : stream.newId();
				},
				write
			);
		},
		async updateEvent(id, given, write) {
			const patch: Partial<EventInput<T>> = withClonedData({ ...given });
			const edit: Step<T> = (stored) =>
				transitionTo(bookable(applyPatch(stored, patch, stream.zoneOf(write)), zone), stored);
			return store.change(String(id), edit, write);
		},
		async deleteEvent(id, write) {
			await store.change(String(id), () => ({ status: 'cancelled' }), write);
		}
	};
}

function transitionTo<T>(event: TimelineEvent<T>, stored: TimelineEvent<T>): ReturnType<Step<T>> {
	const requested = event.status === stored.status ? undefined : event.status;
	if (requested === 'cancelled') return { event, status: requested };
	if (!samePlace(event, stored)) return { event, status: 'rescheduled' };
	if (requested === 'tentative') {
		const problem = `is ${bookingOf(stored).status} and cannot be made tentative`;
		throw new BookingError(stored.id, 409, problem);
	}
	return { event, status: requested === 'confirmed' ? requested : undefined };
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
