import type { WritableAdapter } from '../adapters/built-in.js';
import type { EventData, EventInput, TimelineEvent } from '../core/event.js';
import { applyPatch } from '../core/patch.js';
import { hasId, readEvent } from '../core/read-event.js';
import { withOwnData } from '../history/entry.js';
import { storeOver } from '../history/store.js';
import { samePlace } from '../rules/availability.js';
import { standingOf } from './appointment.js';
import type { Diary, Step } from './diary.js';
import { bookable } from './input.js';
import { BookingError, isActive } from './lifecycle.js';

/** Appointments as a calendar's events. */
export interface BookingAdapter<T = EventData> extends WritableAdapter<T> {
	/** The manager's zone. */
	readonly timezone: string;
	subscribe(onchange: () => void): () => void;
}

/** The adapter on which a create books, a drag reschedules and a delete cancels. */
export function adapterOver<T>(diary: Diary<T>): BookingAdapter<T> {
	const { ledger, zone } = diary;
	const { fetchEvents, subscribe } = storeOver(ledger);
	return {
		timezone: zone.name,
		subscribe,
		fetchEvents: async (range, options) => (await fetchEvents(range, options)).flatMap(shown),
		async createEvent(input, write) {
			const event = bookable(withOwnData(readEvent(input, ledger.zoneOf(write))), zone);
			return diary.book(
				event,
				({ index }) => {
					// The calendar undoes a delete by creating the event again, but cancelling is final.
					const old = index.get(event.id);
					const isOver = old && !isActive(standingOf(old).status);
					return hasId(input) && !isOver ? event.id : ledger.newId();
				},
				write
			);
		},
		async updateEvent(id, given, write) {
			const patch: Partial<EventInput<T>> = withOwnData({ ...given });
			const edit: Step<T> = (stored) =>
				stepTo(bookable(applyPatch(stored, patch, ledger.zoneOf(write)), zone), stored);
			return diary.change(String(id), edit, write);
		},
		async deleteEvent(id, write) {
			await diary.change(String(id), () => ({ status: 'cancelled' }), write);
		}
	};
}

function stepTo<T>(event: TimelineEvent<T>, stored: TimelineEvent<T>): ReturnType<Step<T>> {
	const asked = event.status === stored.status ? undefined : event.status;
	if (asked === 'cancelled') return { event, status: asked };
	if (!samePlace(event, stored)) return { event, status: 'rescheduled' };
	if (asked === 'tentative') {
		const problem = `is ${standingOf(stored).status} and cannot be made tentative`;
		throw new BookingError(stored.id, 409, problem);
	}
	return { event, status: asked === 'confirmed' ? asked : undefined };
}

function shown<T>(stored: TimelineEvent<T>): TimelineEvent<T> | [] {
	// A plain history store, or an earlier release, stores events without the field.
	const event = { ...stored, privacy: 'private' as const };
	const { status } = standingOf(event);
	if (status !== 'expired') return status === 'cancelled' ? [] : event;
	// It was not called off, so it stays in view and is not struck through.
	const past = { ...event, editable: false };
	delete past.status;
	return past;
}
