import type { NewEvent } from '../core/adapter.js';
import { EventInputError, show, toError } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { readParticipants } from '../core/participants.js';
import { applyPatch, namesTimeOfDay } from '../core/patch.js';
import { hasId, readEvent } from '../core/read-event.js';
import { isDateAlone, readMoment } from '../core/read-time.js';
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
const isRecord = (value: unknown): boolean => typeof value === 'object' && !Array.isArray(value);
const isParticipant = (value: unknown): boolean => readParticipants([value]).length > 0;

// `readEvent` is lenient about these fields, but a server must not store nonsense in them.
const FIELD_CHECKS: Record<string, [test: (value: unknown) => boolean, expected: string]> = {
	id: [
		(value) => /^(string|number)$/.test(typeof value) && String(value).length <= MAX_ID_LENGTH,
		`text of at most ${MAX_ID_LENGTH} characters`
	],
	status: [oneOf('confirmed|tentative|cancell?ed'), 'confirmed, tentative or cancelled'],
	privacy: [oneOf('public|private|confidential'), 'public or private'],
	freeBusyStatus: [oneOf('busy|free|opaque|transparent'), 'busy or free'],
	display: [oneOf('background|auto'), 'background'],
	className: [(value) => [value].flat().every(isText), 'text'],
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
	ical: [isRecord, 'an object from parseICal'],
	overrides: [
		(value) => isRecord(value) && Object.values(value as Body).every(isRecord),
		'an object of patches'
	]
};

/** Reads a new event from a request's body; throws an `EventInputError`. */
export function readNewEvent<T>(body: Body, zone: Zone): NewEvent<T> {
	const { version, ...input } = body as unknown as EventInput<T>;
	checkFields(body, hasId(body) ? String(body.id) : undefined, zone);
	const event: NewEvent<T> = readEvent<T>(input, zone);
	if (!hasId(body)) delete event.id;
	return event;
}

/** Reads a patch from a request's body, in which `null` removes a field; throws an `EventInputError`. */
export function readPatch<T>(
	body: Body,
	id: string,
	zone: Zone,
	stored?: TimelineEvent<T>
): Partial<TimelineEvent<T>> {
	const { id: _, version, start, end, ...fields } = body;
	checkFields(fields, id, zone);
	const read: Body = { ...readEvent({ ...fields, id, start: 0 }, zone) };
	const patch: Body = Object.fromEntries(Object.keys(fields).map((field) => [field, read[field]]));
	const times = TIMES.filter((field) => body[field] !== undefined);
	const moments = times.map((field) =>
		inField(id, field, () => readMoment((patch[field] = body[field])))
	);
	if (start !== undefined && moments.every(isDateAlone)) patch.allDay ??= true;
	if (namesTimeOfDay(body)) patch.allDay ??= false;
	if (times.length) {
		// Adapters are promised Dates, and what a written time means depends on the event's zone and kind.
		const after = applyPatch(
			stored ?? readEvent<T>({ id, start: '0001-01-02T00:00Z' }, zone),
			patch,
			zone
		);
		for (const field of times) patch[field] = after[field];
	}
	return patch;
}

function checkFields(body: Body, id: string | undefined, zone: Zone): void {
	for (const [field, [test, expected]] of Object.entries(FIELD_CHECKS)) {
		const value = body[field] ?? undefined;
		if (value !== undefined && !test(value))
			throw new EventInputError(id, field, `is ${show(value)}, not ${expected}`);
	}
	inField(id, 'rrule', () => parseRules((body.rrule ?? []) as string[]));
	for (const [key, patch] of Object.entries(body.overrides ?? {})) {
		inField(id, 'overrides', () => [
			readMoment(key),
			patch && readPatch({ ...patch, overrides: undefined }, key, zone)
		]);
	}
}

function inField<V>(id: string | undefined, field: string, read: () => V): V {
	try {
		return read();
	} catch (thrown) {
		throw new EventInputError(id, field, toError(thrown).message);
	}
}
