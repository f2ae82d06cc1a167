import { DAY_MS } from '../../core/day.js';
import type { EventInput, TimelineEvent } from '../../core/event.js';
import { applyPatch, namesTimeOfDay } from '../../core/patch.js';
import { isAtDayEdge, readInstant, readMoment } from '../../core/read-time.js';
import { zoneOr, type Zone } from '../../core/zone.js';
import type { WireEvent } from '../wire.js';

type Fields<T> = Partial<TimelineEvent<T>>;

/** Reads the times of a patch, and adds those that follow from them if the event is known. */
export function completePatch<T>(
	patch: Partial<EventInput<T>>,
	before: TimelineEvent<T> | undefined,
	zone: Zone
): Fields<T> {
	const { id: _, ...fields } = patch as Fields<T>;
	if (before) {
		const after = applyPatch(before, patch, zone);
		const changesKind = !after.allDay !== !before.allDay;
		if (changesKind || (after.allDay && 'allDay' in patch)) fields.allDay = !!after.allDay;
		if (changesKind || 'start' in patch) fields.start = after.start;
		if (changesKind || 'start' in patch || 'end' in patch) fields.end = after.end;
	} else if (!patch.allDay) {
		if (namesTimeOfDay(patch)) fields.allDay = false;
		for (const field of ['start', 'end'] as const) {
			const text = patch[field];
			if (typeof text !== 'string') continue;
			// The server would read a wall time in its own zone.
			const instant = readInstant(text, zoneOr(patch.timezone, zone), field);
			fields[field] = ((fields.allDay !== false && keepDate(text, instant)) ||
				new Date(instant)) as Date;
		}
	}
	return fields;
}

/**
 * A time at the edge of a day may mean the whole day, so it is sent as a date or with its offset.
 */
function keepDate(text: string, instant: number): string | undefined {
	const moment = readMoment(text);
	if (typeof moment === 'number' || !isAtDayEdge(moment)) return;
	if (moment.time === undefined || moment.offset !== undefined) return text;
	const wall = moment.day * DAY_MS + moment.time;
	const offset = new Date(Math.abs(wall - instant)).toISOString().slice(11, 16);
	return new Date(wall).toISOString().replace('Z', (wall < instant ? '-' : '+') + offset);
}

/** Writes a request's JSON. Times that `toBody` puts into its own shape keep their wire form. */
export function encodeBody<T>(
	fields: Fields<T>,
	wire: WireEvent,
	options: { toBody?(fields: Fields<T>): unknown }
): string {
	if (!options.toBody) return JSON.stringify(wire);
	const body = options.toBody(fields);
	if (typeof body === 'string') return body;
	const wireForms = new Map<unknown, unknown>([[fields, wire]]);
	for (const field of ['start', 'end', 'originalStart', 'overrides'] as const)
		if (typeof fields[field] === 'object') wireForms.set(fields[field], wire[field]);
	return JSON.stringify(body, function (this: WireEvent, key: string, value: unknown): unknown {
		// A field that the patch leaves alone is undefined too, and must not become null.
		if (value === undefined) return wire[key] === null ? null : undefined;
		return wireForms.get(this[key]) ?? value;
	});
}
