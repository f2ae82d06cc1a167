import type { WriteOptions } from '../core/adapter.js';
import { toError } from '../core/errors.js';
import type { EventData } from '../core/event.js';
import { hasId, readEvent } from '../core/read-event.js';
import { adapterOver, type BookingAdapter } from './adapter.js';
import { toAppointment, type Appointment, type AppointmentInput } from './appointment.js';
import { Diary, type Step } from './diary.js';
import { startExpiry } from './expiry.js';
import { freeSlots, readSlotQuery, type FreeSlot, type SlotQuery } from './free-slots.js';
import { bookable, readAppointment, readTimes } from './input.js';
import { listAppointments, type AppointmentFilter } from './listing.js';
import type { BookingEventType, Transport } from './notifications/notification.js';
import type { BookingListener } from './notifications/notifier.js';
import type { BookingOptions } from './options.js';

/** Where an appointment moves to; with no `resourceId`, or a blank one, it keeps its own. */
export interface Reschedule extends Pick<AppointmentInput, 'startsAt' | 'endsAt' | 'resourceId'> {
	id: string;
}

/** Appointments that cannot clash, with their lifecycle and notifications. */
export interface BookingManager<T = EventData> {
	createAppointment(input: AppointmentInput<T>, options?: WriteOptions): Promise<Appointment<T>>;
	confirmAppointment(id: string, options?: WriteOptions): Promise<Appointment<T>>;
	rescheduleAppointment(move: Reschedule, options?: WriteOptions): Promise<Appointment<T>>;
	cancelAppointment(id: string, options?: WriteOptions): Promise<Appointment<T>>;
	/** Takes an appointment off the books, whatever its status; the log keeps its history. */
	deleteAppointment(id: string, options?: WriteOptions): Promise<void>;
	getAppointment(id: string): Promise<Appointment<T> | undefined>;
	/** In start order. */
	listAppointments(filter?: AppointmentFilter): Promise<Appointment<T>[]>;
	findFreeSlots(query: SlotQuery): Promise<FreeSlot[]>;
	/** Listens to this manager's own changes, until `off` or the returned function is called. */
	on(type: BookingEventType, listener: BookingListener<T>): () => void;
	off(type: BookingEventType, listener: BookingListener<T>): void;
	/** Feeds a transport from its stored position, or from now if its name is new. */
	use(transport: Transport<T>): void;
	/** Finishes the writes under way and stops all timers; the log stays open. */
	close(): Promise<void>;
	readonly adapter: BookingAdapter<T>;
}

/** A booking manager over one stream of a log, which any number of servers may share. */
export function createBookingManager<T = EventData>(
	options: BookingOptions<T> = {}
): BookingManager<T> {
	const report = (thrown: unknown): void => {
		const { onerror = (error: Error): void => console.error(`daytide: ${error.message}`) } =
			options;
		// Nobody waits for this, so a failing `onerror` would end the process.
		new Promise((resolve) => resolve(onerror(toError(thrown)))).catch(console.error);
	};
	const diary = new Diary<T>(options, report);
	const { ledger, notifier, zone } = diary;
	const stopExpiry = startExpiry(diary, options, report);
	const change = async (id: string, step: Step<T>, write?: WriteOptions): Promise<Appointment<T>> =>
		toAppointment(await diary.change(String(id), step, write));

	return {
		async createAppointment(input, write) {
			const event = readAppointment(input, ledger.zoneOf(write));
			const id = hasId(input) ? event.id : ledger.newId();
			return toAppointment(await diary.book(event, () => id, write, hasId(input) ? id : undefined));
		},
		confirmAppointment: (id, write) => change(id, () => ({ status: 'confirmed' }), write),
		async rescheduleAppointment(move, write) {
			const times = readTimes(move ?? {}, ledger.zoneOf(write));
			// A form sends a field that was left empty as blank text.
			const resourceId = String(move.resourceId ?? '').trim() ? move.resourceId : undefined;
			const step: Step<T> = (stored) => {
				const moved = { ...stored, ...times, resourceId: resourceId ?? stored.resourceId };
				return { status: 'rescheduled', event: bookable(readEvent(moved, zone), zone) };
			};
			return change(move.id, step, write);
		},
		cancelAppointment: (id, write) => change(id, () => ({ status: 'cancelled' }), write),
		deleteAppointment: (id, write) => diary.remove(String(id), write),
		getAppointment: (id) =>
			ledger.read(({ index }) => {
				const stored = index.get(String(id));
				return stored && toAppointment(stored);
			}),
		listAppointments: (filter) =>
			ledger.read(({ index }) => listAppointments(index, filter ?? {}, zone)),
		async findFreeSlots(query) {
			const search = readSlotQuery(query, zone);
			return ledger.read((state) => freeSlots(search, diary.rules, diary.contextFor(state), zone));
		},
		on: (type, listener) => notifier.on(type, listener),
		off: (type, listener) => notifier.off(type, listener),
		use(transport) {
			diary.refuseIfClosed();
			notifier.use(transport);
		},
		close() {
			stopExpiry();
			return diary.close();
		},
		adapter: adapterOver(diary)
	};
}
