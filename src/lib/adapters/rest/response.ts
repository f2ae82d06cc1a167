import { EventInputError, show, toError } from '../../core/errors.js';
import type { EventInput, TimelineEvent } from '../../core/event.js';
import { hasId, readEvent } from '../../core/read-event.js';
import type { Zone } from '../../core/zone.js';
import { findServerMessage } from '../request-error.js';
import type { JsonResponse } from './request.js';
import { idInUrl } from './url.js';

/** Turns a server's own shapes into events. */
export interface ResponseMappers<T> {
	// These are methods so that an app may declare the shape that its server sends.
	/** Turns the body of a load, or of each of its pages, into a list of events. */
	mapEvents?(data: unknown): readonly EventInput<T>[];
	/** Turns the response to a write into an event, and each row of a load if there is no `mapEvents`. */
	mapEvent?(data: unknown): EventInput<T>;
}

/** Reads the events in one page of a list; a row that cannot be mapped goes to `onerror`. */
export function readList<T>(
	data: unknown,
	{ mapEvents, mapEvent }: ResponseMappers<T>,
	onerror: (error: Error) => void
): readonly EventInput<T>[] {
	if (data === undefined) return [];
	const body = mapEvents ? mapEvents(data) : data;
	const rows = 'events' in Object(body) ? Object(body).events : body;
	// Some languages write an empty list as null.
	if (rows === null) return [];
	if (!Array.isArray(rows)) throw notAListError(rows, !!mapEvents);
	if (mapEvents || !mapEvent) return rows;
	return rows.flatMap((row) => {
		try {
			// A `mapEvent` that only unwraps the response to a write returns nothing for a row.
			return [mapEvent(row) ?? row];
		} catch (error) {
			const id = row && hasId(row) ? String(row.id) : undefined;
			onerror(new EventInputError(id, 'mapEvent', `failed: ${toError(error).message}`));
			return [];
		}
	});
}

/** Reads the event in the response to a write, with `expected` for what it lacks, and the `id` that it names. */
export function readSavedEvent<T>(
	{ data, headers }: JsonResponse,
	{ version: _, ...expected }: TimelineEvent<T>,
	{ mapEvent }: ResponseMappers<T>,
	zone: Zone
): { saved: TimelineEvent<T>; id?: string } {
	let id = idInUrl(headers.get('Location'));
	// The old version is left out, as sending it again would look like a conflict.
	const tag = /^(?:W\/)?"?(\d+)"?$/.exec(headers.get('ETag') ?? '');
	const version: { version?: number } = tag ? { version: +tag[1] } : {};
	const body = Object(data);
	// In a longer list, the first row need not be the event that was written.
	for (const row of [data, body.event, body.length === 1 && body[0], body.data]) {
		if (!row || typeof row !== 'object') continue;
		if (hasId(row)) id = String(row.id);
		try {
			const input: EventInput<T> = mapEvent ? mapEvent(row) : row;
			// A `mapEvent` may apply `String` to a missing id.
			if (hasId(input) && input.id !== 'undefined') id = String(input.id);
			if (typeof input.version === 'number') version.version = input.version;
			if (input.start) {
				const given = Object.entries(input).filter(([, value]) => value !== undefined);
				const base = input.title === undefined ? expected : { start: input.start };
				const merged = { ...base, ...version, ...Object.fromEntries(given), id: expected.id };
				return { saved: readEvent<T>(merged, zone), id };
			}
		} catch {
			// The change is saved, so a response that is not an event must not roll it back.
		}
		if (hasId(row)) break;
	}
	return { saved: { ...expected, ...version }, id };
}

function notAListError(body: unknown, isMapped: boolean): TypeError {
	if (isMapped) return new TypeError(`mapEvents returned ${show(body)}, not a list of events`);
	const keys = body && typeof body === 'object' ? Object.keys(body).slice(0, 8).join(', ') : '';
	const reason = keys && findServerMessage(body);
	return new TypeError(
		`The server sent ${show(body)}${keys && ` with ${keys}`}${reason ? ` (${reason})` : ''}, ` +
			'not a list of events or { events }: mapEvents can pick them out'
	);
}
