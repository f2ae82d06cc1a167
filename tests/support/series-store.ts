import { createEventStore } from '../../src/lib/calendar/create-calendar.js';
import { expandEvents } from '../../src/lib/recurrence/expand.js';

export const range = { start: new Date('2026-03-01Z'), end: new Date('2026-05-01Z') };
export const series = {
	id: 's',
	title: 'S',
	start: '2026-03-23T09:00Z',
	rrule: 'FREQ=WEEKLY;COUNT=3'
};

/** A store over an adapter, with `range` loaded. */
export async function open(adapter, options = {}) {
	const store = createEventStore(adapter, { timezone: 'UTC', ...options });
	await store.load(range);
	return store;
}

/** One field of each occurrence that an adapter holds. */
export const stored = async (adapter, field = 'title') =>
	expandEvents(await adapter.fetchEvents(range), range, { timezone: 'UTC' }).map(
		(event) => event[field]
	);
