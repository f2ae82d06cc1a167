import { parseDateText, type WrittenDate } from './date-text.js';
import { dayToDate, localDay } from './day.js';
import { sameValue } from './equality.js';
import type { EventInput, TimelineEvent } from './event.js';
import { readEvent } from './read-event.js';
import { daysOf, rangeOfDays } from './span.js';
import type { Zone } from './zone.js';

/** Whether a patch's start is written as a time of day, which an all-day event cannot keep. */
export function namesTimeOfDay({ start }: { start?: unknown }): boolean {
	const written = writtenIn(start);
	// A time with an offset, or midnight, may just be a serialized date.
	return !!written?.time && written.offset === undefined;
}

/** Applies a patch to an event. A new start without an end keeps the duration, and the id never changes. */
export function applyPatch<T>(
	event: TimelineEvent<T>,
	patch: Partial<EventInput<T>>,
	zone: Zone
): TimelineEvent<T> {
	const input: EventInput<T> = { ...event, ...withResources(event, patch), id: event.id };
	const inDates = [patch.start, patch.end ?? patch.start]
		.map(writtenIn)
		.every((written) => written && written.time === undefined);
	if (inDates && !('allDay' in patch)) input.allDay = true;
	if (event.allDay && !('allDay' in patch) && namesTimeOfDay(patch)) delete input.allDay;
	if ('end' in patch) return readEvent(input, zone);
	if (patch.start === undefined) {
		const patched = readEvent(input, zone);
		if (!patched.allDay === !event.allDay) return patched;
		// Days are held as the runtime's midnights, which are not those of the display zone.
		const days = daysOf(event, zone);
		return patched.allDay
			? { ...patched, start: dayToDate(days.start), end: dayToDate(days.end) }
			: { ...patched, ...rangeOfDays(days, zone) };
	}

	const moved = readEvent({ ...input, end: undefined }, zone);
	if (!moved.allDay !== !event.allDay) return moved;
	return { ...moved, end: sameLengthEnd(event, moved.start) };
}

/** A patch in which `resourceId` and `resourceIds` agree. A new `resourceId` replaces the first of several. */
export function withResources<T, P extends Partial<EventInput<T>>>(
	{ resourceId, resourceIds }: Pick<TimelineEvent<T>, 'resourceId' | 'resourceIds'>,
	patch: P
): P {
	if ('resourceIds' in patch && !sameValue(patch.resourceIds, resourceIds)) {
		if ('resourceId' in patch || !Array.isArray(patch.resourceIds)) return patch;
		return { ...patch, resourceId: patch.resourceIds[0] };
	}
	const first = patch.resourceId ?? '';
	if (!resourceIds?.length || !('resourceId' in patch) || String(first) === resourceId)
		return patch;
	if (typeof first === 'object') return patch;
	const ids = new Set([String(first), ...resourceIds.slice(1)]);
	return { ...patch, resourceIds: first === '' ? undefined : [...ids] };
}

/** Returns the patch from one state of an event to another. If either time changed, it has both. */
export function patchBetween<T>(
	before: TimelineEvent<T>,
	after: TimelineEvent<T>
): Partial<TimelineEvent<T>> {
	const patch: Record<string, unknown> = {};
	for (const key of Object.keys({ ...before, ...after }) as (keyof TimelineEvent)[]) {
		if (key !== 'id' && key !== 'version' && !sameValue(before[key], after[key])) {
			patch[key] = after[key];
		}
	}
	delete patch.allDay;
	if ('start' in patch || 'end' in patch || !before.allDay !== !after.allDay) {
		patch.start = after.start;
		patch.end = after.end;
		if (before.allDay || after.allDay) patch.allDay = !!after.allDay;
	}
	return patch;
}

/** Merges the changed keys of a patch's `overrides` into the stored ones, so that other users' edits are kept. */
export function mergeOverrides<T, P extends Partial<EventInput<T>>>(
	stored: Pick<EventInput<T>, 'overrides'> | undefined,
	patch: P,
	keys: readonly string[] | undefined
): P {
	if (!keys || !stored || !('overrides' in patch)) return patch;
	const changed = new Set(keys);
	const entries = [
		...Object.entries(stored.overrides ?? {}).filter(([key]) => !changed.has(key)),
		...Object.entries(patch.overrides ?? {}).filter(([key]) => changed.has(key))
	];
	return { ...patch, overrides: entries.length ? Object.fromEntries(entries) : undefined };
}

function sameLengthEnd({ start, end, allDay }: TimelineEvent<unknown>, from: Date): Date {
	return allDay
		? dayToDate(localDay(from) + localDay(end) - localDay(start))
		: new Date(from.getTime() + end.getTime() - start.getTime());
}

/** Parses a time that is given as text. Invalid text is left for `readEvent` to report. */
function writtenIn(time: unknown): WrittenDate | undefined {
	try {
		return typeof time === 'string' ? parseDateText(time) : undefined;
	} catch {
		return undefined;
	}
}
