import { MINUTE_MS } from '../../core/day.js';
import { show } from '../../core/errors.js';
import type { TimelineEvent } from '../../core/event.js';
import { hashOf } from '../../history/hash.js';
import { isActiveEvent, type BookedEvent } from '../appointments/appointment.js';

const MAX_MINUTES = 366 * 24 * 60;

/** Reads the option `reminders`, earliest reminder first. */
export function readReminders(given: readonly number[] = []): number[] {
	const isMinutes = (value: unknown): boolean => Number(value) > 0 && Number(value) <= MAX_MINUTES;
	if (Array.isArray(given) && given.every(isMinutes))
		return given.map(Number).sort((a, b) => b - a);
	const shown = Array.isArray(given) ? JSON.stringify(given) : show(given);
	throw new RangeError(
		`reminders is ${shown}: pass a list of minutes up to a year, such as [1440, 60]`
	);
}

/** Whether a reminder's time has come. There is none for a time before the appointment was booked. */
export function isReminderDue(event: TimelineEvent<unknown>, minutes: number, now: Date): boolean {
	const due = +event.start - minutes * MINUTE_MS;
	const bookedAt = Date.parse((event as Partial<BookedEvent>).booking?.createdAt ?? '');
	return isActiveEvent(event) && due <= +now && now < event.start && !(due < bookedAt);
}

/** The `commandId` that lets a reminder be stored once. A move changes it, so the new time gets its own. */
export function reminderId({ id, start }: TimelineEvent<unknown>, minutes: number): string {
	return `reminder-${hashOf(`${id} ${+start} ${minutes}`)}`;
}
