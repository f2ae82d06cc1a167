import type { NewEvent } from '../core/adapter.js';
import { dayToDate } from '../core/day.js';
import { EventInputError, show, toError } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { namesTimeOfDay } from '../core/patch.js';
import { hasId, readEvent } from '../core/read-event.js';
import { dayOf, instantOf, isDateAlone, readMoment } from '../core/read-time.js';
import { zoneOr, type Zone } from '../core/zone.js';
import { parseRules } from '../recurrence/rule.js';

type Body = Record<string, unknown>;

const MAX_ID_LENGTH = 255;
const isText = (value: unknown): boolean => typeof value === 'string';
const isPlain = (value: unknown): boolean => typeof value !== 'object';
const isTable = (value: unknown): boolean => typeof value === 'object' && !Array.isArray(value);

// `readEvent` makes the best of loose values; these are those that it would let through as nonsense.
const SHAPES: Record<string, [test: (value: unknown) => boolean, expected: string]> = {
	id: [
		(value) => /^(string|number)$/.test(typeof value) && String(value).length <= MAX_ID_LENGTH,
		`text of at most ${MAX_ID_LENGTH} characters`
	],
	allDay: [(value) => isPlain(value) && /^(true|false|1|0)$/i.test(String(value)), 'true or false'],
	editable: [
		(value) => isPlain(value) && /^(true|false|1|0)$/i.test(String(value)),
		'true or false'
	],
	status: [
		(value) => isText(value) && /^\s*(confirmed|tentative|cancell?ed)?\s*$/i.test(value as string),
		'confirmed, tentative or cancelled'
	],
	tags: [(value) => [value].flat().every(isText), 'a list of text'],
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

/** A patch from a request's body, in which `null` removes a field; throws an `EventInputError`. */
export function readPatch<T>(body: Body, id: string, displayZone: Zone): Partial<TimelineEvent<T>> {
	const { id: _, version, start, end, ...fields } = body;
	check(fields, id, displayZone);
	const read: Body = { ...readEvent({ ...fields, id, start: 0 }, displayZone) };
	const patch: Body = Object.fromEntries(Object.keys(fields).map((field) => [field, read[field]]));

	const zone = zoneOr(patch.timezone as string | undefined, displayZone);
	const moments = Object.entries({ start, end })
		.filter(([, time]) => time !== undefined)
		.map(([field, time]) => [field, naming(id, field, () => readMoment(time))] as const);
	if (
		start !== undefined &&
		!('allDay' in patch) &&
		moments.every(([, moment]) => isDateAlone(moment))
	)
		patch.allDay = true;
	if (namesTimeOfDay(body)) patch.allDay ??= false;
	for (const [field, moment] of moments) {
		const isDay = patch.allDay ?? isDateAlone(moment);
		patch[field] = isDay ? dayToDate(dayOf(moment, zone)) : new Date(instantOf(moment, zone));
	}
	if ((patch.end as Date) < (patch.start as Date))
		throw new EventInputError(id, 'end', 'is before its start');
	return patch;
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
			patch && readPatch({ ...patch, overrides: undefined }, key, zone)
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
