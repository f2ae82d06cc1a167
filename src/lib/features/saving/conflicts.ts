// Compares a write with the event as it is stored now, which someone else may have changed.
import { sameValue } from '../../core/equality.js';
import type { TimelineEvent } from '../../core/event.js';
import { mergeOverrides, patchBetween } from '../../core/patch.js';
import { isSeries } from '../../core/span.js';
import type { Write } from '../../engine/events/transaction.js';

type Fields = Record<string, unknown>;

/** The patch for an update. It leaves alone the exceptions that only `current` has changed. */
export function patchOf<T>(
	{ before, after }: Write<T>,
	current: TimelineEvent<T> | undefined
): Partial<TimelineEvent<T>> {
	const patch = patchBetween(before!, after!);
	// A move gives every exception a new key.
	if (!current || !('overrides' in patch) || patch.start || +current.start !== +before!.start)
		return patch;
	const { overrides } = mergeOverrides(current, patch, changedExceptions({ before, after }));
	if (sameValue(overrides ?? {}, after!.overrides ?? {})) return patch;
	// The other exceptions' keys need the zone that this patch might remove.
	if (!patch.timezone) delete patch.timezone;
	return { ...patch, overrides };
}

/** The keys of the exceptions that a write adds, changes or removes. */
export function changedExceptions({ before, after }: Write<unknown>): string[] {
	const keys = Object.keys({ ...before?.overrides, ...after?.overrides });
	return keys.filter((key) => !sameValue(before?.overrides?.[key], after?.overrides?.[key]));
}

/** Applies a write to the event's current state. */
export function applyWrite<T>(
	write: Write<T>,
	current: TimelineEvent<T> | undefined
): TimelineEvent<T> | undefined {
	if (!write.before || !write.after) return write.after;
	const patched = current && { ...current, ...patchOf(write, current) };
	if (patched?.allDay === false && write.before.allDay) delete patched.allDay;
	return patched;
}

/** Whether an event already has everything that an update would give it. */
export function isApplied<T>(write: Write<T>, current: TimelineEvent<T>): boolean {
	return Object.entries(patchOf(write, current)).every(([field, value]) =>
		isSame(value, (current as unknown as Fields)[field])
	);
}

/**
 * Whether a write to a series was planned on a state that the series no longer has. Exceptions are
 * keyed by time, so it would then miss, double or drop occurrences. After a failed write, any move
 * or split is outdated, because it was planned on top of that write.
 */
export function isOutdated<T>(
	{ before, after }: Write<T>,
	current: TimelineEvent<T> | undefined,
	afterFailure: boolean
): boolean {
	if (!before || !after || !current || !(isSeries(before) || isSeries(current))) return false;
	const patch = patchBetween(before, after);
	const hasMoved = +current.start !== +before.start;
	if (patch.start || 'rrule' in patch)
		return afterFailure || hasMoved || exceptionTimes(current) !== exceptionTimes(before);
	return (
		'overrides' in patch && (hasMoved || (afterFailure && !isSame(current.rrule, before.rrule)))
	);
}

/**
 * Whether an undo would overwrite someone else's change: a field that it writes matches neither the
 * state before the undone change nor the one after. A delete writes all fields, but with
 * `isPartial` only those that were sent are known.
 */
export function overwritesOthers<T>(
	write: Write<T>,
	current: TimelineEvent<T> | undefined,
	isPartial?: boolean
): boolean {
	const { before, after } = write;
	if (!before || !current) return !!before && !!after;
	const differs = (read: (event: Fields) => unknown): boolean =>
		[before, after].every(
			(known) => !known || !isSame(read(known as never), read(current as never))
		);
	const fields = Object.keys(
		after ? patchBetween(before, after) : { ...before, ...(!isPartial && current) }
	);
	return fields.some((field) =>
		field === 'overrides' && after
			? changedExceptions(write).some((key) =>
					differs((event) => Object(event.overrides)[key] ?? `${Object(event.overrides)[key]}`)
				)
			: !/^(id|version)$/.test(field) && differs((event) => event[field])
	);
}

/** The fields that were sent with a value, but are missing from what the store gave back. */
export function lostFields(sent: object, stored: object): string[] {
	return Object.entries(sent).flatMap(([field, value]) =>
		!isSame(value, undefined) && isSame((stored as Fields)[field], undefined) ? field : []
	);
}

// Stores represent empty values in many ways, and return dates inside exceptions as text.
function isSame(a: unknown, b: unknown): boolean {
	const plain = (value: unknown): unknown =>
		JSON.parse(JSON.stringify(value || null).replace(/^(\[]|{})$/, 'null'));
	try {
		return sameValue(a, b) || sameValue(plain(a), plain(b));
	} catch {
		// An app's `data` may hold what JSON cannot, such as a cycle.
		return false;
	}
}

function exceptionTimes({ overrides }: TimelineEvent<unknown>): string {
	return `${Object.keys(overrides ?? {})
		.map(Date.parse)
		.sort()}`;
}
