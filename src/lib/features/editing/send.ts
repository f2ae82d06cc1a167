import type { CalendarAdapter, NewEvent, WriteOptions } from '../../core/adapter.js';
import { sameValue } from '../../core/equality.js';
import { show } from '../../core/errors.js';
import type { TimelineEvent } from '../../core/event.js';
import { patchBetween } from '../../core/patch.js';
import { readEvent } from '../../core/read-event.js';
import type { Zone } from '../../core/zone.js';
import type { Effect } from '../../engine/events/optimistic-store.js';
import { idOfStep, type Step } from '../../engine/events/transaction.js';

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
	return (current) => {
		const changes = patchOver(before, after, current);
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
	const { before, after, unnamed, splitFrom } = step;
	if (!after) {
		if (stored) await adapter.deleteEvent?.(stored.id, options);
		return null;
	}
	if (!before) {
		const { version, ...event } = after;
		const sent: NewEvent<T> = { ...event };
		if (unnamed) delete sent.id;
		const reply = await adapter.createEvent?.(
			sent,
			splitFrom ? { ...options, splitFrom } : options
		);
		return readEvent({ ...event, ...reply }, zone);
	}
	const expected = effectOf(step)(stored);
	if (!expected)
		throw new Error(`Event ${show(idOfStep(step))} was not stored, so it cannot be changed`);
	const reply = await adapter.updateEvent?.(expected.id, patchOver(before, after, stored), options);
	// Adapters in plain JavaScript often answer with nothing, or with a bare acknowledgement.
	return reply?.start === undefined
		? expected
		: readEvent({ ...reply, id: reply.id ?? expected.id }, zone);
}

/** The patch between two states, which leaves alone the exceptions that only `current` has changed. */
function patchOver<T>(
	before: TimelineEvent<T>,
	after: TimelineEvent<T>,
	current: TimelineEvent<T> | undefined
): Partial<TimelineEvent<T>> {
	const patch = patchBetween(before, after);
	// A move gives every exception a new key.
	if (!current || !('overrides' in patch) || patch.start || +current.start !== +before.start)
		return patch;
	const overrides = { ...after.overrides };
	for (const key of Object.keys({ ...before.overrides, ...current.overrides })) {
		if (!sameValue(before.overrides?.[key], overrides[key])) continue;
		const theirs = current.overrides?.[key];
		if (theirs === undefined) delete overrides[key];
		else overrides[key] = theirs;
	}
	if (sameValue(overrides, after.overrides ?? {})) return patch;
	// Their keys need the zone that this patch might take away.
	if (!patch.timezone) delete patch.timezone;
	return { ...patch, overrides };
}
