import { EventInputError, show, toError } from '../../core/errors.js';
import type { EventInput } from '../../core/event.js';
import { hasId } from '../../core/read-event.js';
import { findServerMessage } from '../request-error.js';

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

function notAListError(body: unknown, isMapped: boolean): TypeError {
	if (isMapped) return new TypeError(`mapEvents returned ${show(body)}, not a list of events`);
	const keys = body && typeof body === 'object' ? Object.keys(body).slice(0, 8).join(', ') : '';
	const reason = keys && findServerMessage(body);
	return new TypeError(
		`The server sent ${show(body)}${keys && ` with ${keys}`}${reason ? ` (${reason})` : ''}, ` +
			'not a list of events or { events }: mapEvents can pick them out'
	);
}
