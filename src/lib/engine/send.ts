import type { CalendarAdapter, NewEvent, WriteOptions } from '../core/adapter.js';
import { show } from '../core/errors.js';
import type { TimelineEvent } from '../core/event.js';
import { patchBetween } from '../core/patch.js';
import { readEvent } from '../core/read-event.js';
import type { Zone } from '../core/zone.js';
import type { Effect } from './ledger.js';
import { idOfStep, type Step } from './plan.js';

/** Throws unless an adapter has the method for a step. */
export function assertWritable(
	{ before, after }: Step<unknown>,
	adapter: CalendarAdapter<unknown>
): void {
	const method = !before ? 'createEvent' : after ? 'updateEvent' : 'deleteEvent';
	if (!adapter[method]) throw new TypeError(`The adapter is read-only here: it has no ${method}`);
}

/** What a step does to its event, also if that has changed in other ways since. */
export function effectOf<T>({ before, after }: Step<T>): Effect<T> {
	if (!before || !after) return () => after;
	const changes = patchBetween(before, after);
	return (current) => {
		const changed = current && { ...current, ...changes };
		if (changed && changes.allDay === false) delete changed.allDay;
		return changed;
	};
}

/** Sends a step for the event as it is stored now, and returns what was stored, or `null` for nothing. */
export async function send<T>(
	step: Step<T>,
	stored: TimelineEvent<T> | undefined,
	adapter: CalendarAdapter<T>,
	zone: Zone,
	options: WriteOptions
): Promise<TimelineEvent<T> | null> {
	assertWritable(step, adapter);
	const { before, after, unnamed } = step;
	if (!after) {
		if (stored) await adapter.deleteEvent?.(stored.id, options);
		return null;
	}
	if (!before) {
		const { version, ...event } = after;
		const sent: NewEvent<T> = { ...event };
		if (unnamed) delete sent.id;
		return readEvent({ ...event, ...(await adapter.createEvent?.(sent, options)) }, zone);
	}
	const expected = effectOf(step)(stored);
	if (!expected)
		throw new Error(`Event ${show(idOfStep(step))} was not stored, so it cannot be changed`);
	const reply = await adapter.updateEvent?.(expected.id, patchBetween(before, after), options);
	// Adapters in plain JavaScript often answer with nothing, or with a bare acknowledgement.
	return reply?.start === undefined
		? expected
		: readEvent({ ...reply, id: reply.id ?? expected.id }, zone);
}
