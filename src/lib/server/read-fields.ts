import type { NewEvent } from '../core/adapter.js';
import { EventInputError, show, toError } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { readParticipants } from '../core/participants.js';
import { applyPatch, namesTimeOfDay } from '../core/patch.js';
import { hasId, readEvent } from '../core/read-event.js';
import { instantOf, isAtDayEdge, isDateAlone, readMoment, type Moment } from '../core/read-time.js';
import { safeUrl } from '../core/safe-url.js';
import type { Zone } from '../core/zone.js';
import { parseRules } from '../recurrence/rule.js';

type Body = Record<string, unknown>;

const MAX_ID_LENGTH = 255;
const TIMES = ['start', 'end'] as const;
const isText = (value: unknown): boolean => typeof value === 'string';
const oneOf =
	(words: string) =>
	(value: unknown): boolean =>
		typeof value === 'string' && new RegExp(`^(${words})?$`, 'i').test(value.trim());
const isTable = (value: unknown): boolean => typeof value === 'object' && !Array.isArray(value);
const isParticipant = (value: unknown): boolean => readParticipants([value]).length > 0;

// `readEvent` makes the best of loose values; these are those that it would let through as nonsense.
const SHAPES: Record<string, [test: (value: unknown) => boolean, expected: string]> = {
	id: [
		(value) => /^(string|number)$/.test(typeof value) && String(value).length <= MAX_ID_LENGTH,
		`text of at most ${MAX_ID_LENGTH} characters`
	],
	status: [oneOf('confirmed|tentative|cancell?ed'), 'confirmed, tentative or cancelled'],
	privacy: [oneOf('public|private|confidential'), 'public or private'],
	freeBusyStatus: [oneOf('busy|free|opaque|transparent'), 'busy or free'],
	tags: [(value) => [value].flat().every(isText), 'a list of text'],
	url: [
		(value) => value === '' || !!safeUrl(value),
		'an http, https, mailto, tel or relative address'
	],
	urlLabel: [isText, 'text'],
	organizer: [isParticipant, 'an object with a name or an email'],
	attendees: [
		(value) => Array.isArray(value) && value.every(isParticipant),
		'a list of objects with a name or an email'
	],
	ical: [isTable, 'an object from parseICal'],
	overrides: [
		(value) => isTable(value) && Object.values(value as Body).every(isTable),
		'an object of patches'
	]
};

/** A new event from a request's body; throws an `EventInputError`. */
export function readNewEvent<T>(body: Body, zone: Zone): NewEvent<T> {
	const { version, ...input } = body as unknown as EventInput<T>;
	check(body, hasId(body) ? String(body.id) : undefined, zone);
	const event: NewEvent<T> = readEvent<T>(input, zone);
	if (!hasId(body)) delete event.id;
	return event;
}

/**
 * A patch from a request's body, in which `null` removes a field; throws an `EventInputError`.
 * Where a time's meaning depends on the event, `find` is asked for that, near an instant.
 */
export async function readPatch<T>(
	body: Body,
	id: string,
	zone: Zone,
	find: (near: number) => Promise<TimelineEvent<T> | undefined>
): Promise<Partial<TimelineEvent<T>>> {
	const { patch, moments } = draftOf(body, id, zone);
	const isDays = patch.allDay && moments.every(isDateAlone);
	const open = isDays ? undefined : moments.find(dependsOnEvent);
	const stored = open && (await find(instantOf(open, zone)));
	return withTimesRead(patch, id, zone, stored || undefined) as Partial<TimelineEvent<T>>;
}

/** A checked patch whose times are still as they were written, and what those say. */
function draftOf(body: Body, id: string, zone: Zone): { patch: Body; moments: Moment[] } {
	const { id: _, version, start, end, ...fields } = body;
	check(fields, id, zone);
	const read: Body = { ...readEvent({ ...fields, id, start: 0 }, zone) };
	const patch: Body = Object.fromEntries(Object.keys(fields).map((field) => [field, read[field]]));
	const moments = TIMES.filter((field) => body[field] !== undefined).map((field) =>
		naming(id, field, () => readMoment((patch[field] = body[field])))
	);
	if (start !== undefined && moments.every(isDateAlone)) patch.allDay ??= true;
	if (namesTimeOfDay(body)) patch.allDay ??= false;
	return { patch, moments };
}

// A wall time is in the event's own zone, and to an all-day event the edge of a day is that date.
function dependsOnEvent(moment: Moment): boolean {
	if (typeof moment === 'number' || moment.offset === 0) return false;
	return moment.offset === undefined || isAtDayEdge(moment);
}

// Adapters are promised dates, so the times become what the patched event will have.
function withTimesRead(patch: Body, id: string, zone: Zone, stored?: TimelineEvent<unknown>): Body {
	const given = TIMES.filter((field) => field in patch);
	if (!given.length) return patch;
	const before = stored ?? readEvent({ id, start: '0001-01-02T00:00Z' }, zone);
	const after = applyPatch(before, patch, zone);
	return { ...patch, ...Object.fromEntries(given.map((field) => [field, after[field]])) };
}

function check(body: Body, id: string | undefined, zone: Zone): void {
	for (const [field, [test, expected]] of Object.entries(SHAPES)) {
		const value = body[field] ?? undefined;
		if (value !== undefined && !test(value))
			throw new EventInputError(id, field, `is ${show(value)}, not ${expected}`);
	}
	naming(id, 'rrule', () => parseRules((body.rrule ?? []) as string[]));
	for (const [key, patch] of Object.entries(body.overrides ?? {})) {
		naming(id, 'overrides', () => [
			readMoment(key),
			patch &&
				withTimesRead(draftOf({ ...patch, overrides: undefined }, key, zone).patch, key, zone)
		]);
	}
}

function naming<V>(id: string | undefined, field: string, read: () => V): V {
	try {
		return read();
	} catch (thrown) {
		throw new EventInputError(id, field, toError(thrown).message);
	}
}
