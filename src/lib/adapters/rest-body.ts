import { DAY_MS } from '../core/day.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { applyPatch, namesTimeOfDay } from '../core/patch.js';
import { isAtDayEdge, readInstant, readMoment } from '../core/read-time.js';
import { zoneOr, type Zone } from '../core/zone.js';
import type { WireEvent } from './wire.js';

type Fields<T> = Partial<TimelineEvent<T>>;

/** A patch with its times read, and with those that follow from them, if the event is known. */
export function completePatch<T>(
	patch: Partial<EventInput<T>>,
	before: TimelineEvent<T> | undefined,
	zone: Zone
): Fields<T> {
	const fields = { ...patch } as Fields<T>;
	delete fields.id;
	if (!before) {
		if (patch.allDay) return fields;
		if (namesTimeOfDay(patch)) fields.allDay = false;
		// The server would read a wall time in its own zone.
		for (const field of ['start', 'end'] as const) {
			const time = patch[field];
			if (typeof time === 'string')
				fields[field] = anchored(
					time,
					field,
					zoneOr(patch.timezone, zone),
					fields.allDay === false
				) as Date;
		}
		return fields;
	}
	const after = applyPatch(before, patch, zone);
	const switched = !after.allDay !== !before.allDay;
	if (switched || (after.allDay && 'allDay' in patch)) fields.allDay = !!after.allDay;
	if (switched || 'start' in patch) fields.start = after.start;
	if (switched || 'start' in patch || 'end' in patch) fields.end = after.end;
	return fields;
}

/** A written time as an instant; one at the edge of a day may stand for that day, so it keeps its date. */
function anchored(time: string, field: string, zone: Zone, isTimed: boolean): Date | string {
	const instant = readInstant(time, zone, field);
	const moment = readMoment(time);
	if (isTimed || typeof moment === 'number' || !isAtDayEdge(moment)) return new Date(instant);
	if (moment.time === undefined || moment.offset !== undefined) return time;
	const wall = moment.day * DAY_MS + moment.time;
	const offset = new Date(Math.abs(wall - instant)).toISOString().slice(11, 16);
	return new Date(wall).toISOString().replace('Z', (wall < instant ? '-' : '+') + offset);
}

/** The JSON of a body that an app built from `fields`, whose parts keep their wire form in it. */
export function bodyJson<T>(body: unknown, fields: Fields<T>, wire: WireEvent): string {
	if (typeof body === 'string') return body;
	const parts = new Map<unknown, unknown>([[fields, wire]]);
	for (const field of ['start', 'end', 'originalStart', 'overrides'] as const) {
		if (typeof fields[field] === 'object') parts.set(fields[field], wire[field]);
	}
	return JSON.stringify(body, function (this: WireEvent, key: string, value: unknown): unknown {
		// A field that the patch merely leaves alone is undefined too, and must not become null.
		if (value === undefined) return wire[key] === null ? null : undefined;
		return parts.get(this[key]) ?? value;
	});
}
