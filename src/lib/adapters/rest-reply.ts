import { EventInputError, show, toError } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { hasId, readEvent } from '../core/read-event.js';
import type { Zone } from '../core/zone.js';
import { findServerMessage } from './request-error.js';
import type { JsonResponse } from './rest-request.js';
import { idInUrl } from './rest-url.js';

/** Turns a server's own shapes into events. */
export interface ReplyMappers<T> {
	// These are methods so that an app may declare the shape that its server sends.
	/** Turns the whole reply to a load into a list of events. */
	mapEvents?(data: unknown): readonly EventInput<T>[];
	/** Turns the reply to a write into an event, and each row of a load if there is no `mapEvents`. */
	mapEvent?(data: unknown): EventInput<T>;
}

type Reply = Record<string, unknown>;

/** The events in the reply to a load; a row that cannot be mapped goes to `onerror`. */
export function listedEvents<T>(
	data: unknown,
	{ mapEvents, mapEvent }: ReplyMappers<T>,
	onerror: (error: Error) => void
): readonly EventInput<T>[] {
	if (data === undefined) return [];
	const reply: unknown = mapEvents ? mapEvents(data) : data;
	const rows = reply && typeof reply === 'object' && 'events' in reply ? reply.events : reply;
	// Some languages write an empty list as null.
	if (rows === null) return [];
	if (!Array.isArray(rows)) throw notAList(rows, !!mapEvents);
	if (mapEvents || !mapEvent) return rows;
	return rows.flatMap((row) => {
		try {
			// A mapEvent that only unwraps the reply to a write finds nothing in a row.
			return [mapEvent(row) ?? row];
		} catch (error) {
			const id = row && hasId(row) ? String(row.id) : undefined;
			onerror(new EventInputError(id, 'mapEvent', `failed: ${toError(error).message}`));
			return [];
		}
	});
}

/** The event after a successful write: as the reply has it, else `expected` with what the reply adds. */
export function writtenEvent<T>(
	{ data, headers }: JsonResponse,
	expected: TimelineEvent<T>,
	{ mapEvent }: ReplyMappers<T>,
	zone: Zone
): TimelineEvent<T> {
	const event = { ...expected, id: idInUrl(headers.get('Location')) ?? expected.id };
	// The old version is stale by now, and sending it again would look like a conflict.
	delete event.version;
	const tag = /^(?:W\/)?"?(\d+)"?$/.exec(headers.get('ETag') ?? '');
	if (tag) event.version = +tag[1];

	const reply = data as Reply | undefined;
	// In a longer list, the first row need not be the event that was written.
	const onlyRow = reply?.length === 1 ? reply[0] : undefined;
	for (const shape of [reply, reply?.event, onlyRow, reply?.data]) {
		if (!shape || typeof shape !== 'object') continue;
		const named = hasId(shape);
		if (named) event.id = String((shape as Reply).id);
		try {
			const input = mapEvent ? mapEvent(shape) : (shape as EventInput<T>);
			// String(row.id) of a row that has none.
			if (hasId(input) && input.id !== 'undefined') event.id = String(input.id);
			if (typeof input.version === 'number') event.version = input.version;
			if (input.start) {
				const whole = input.title !== undefined;
				const rest = whole ? { version: event.version } : event;
				return readEvent(
					{ ...defined(rest), ...defined(input), id: event.id } as EventInput<T>,
					zone
				);
			}
		} catch {
			// The change is saved, so a reply that is no event must not roll it back.
		}
		if (named) break;
	}
	return event;
}

function defined(fields: object): object {
	return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

function notAList(reply: unknown, mapped: boolean): TypeError {
	if (mapped) return new TypeError(`mapEvents returned ${show(reply)}, not a list of events`);
	const keys = reply && typeof reply === 'object' ? Object.keys(reply).slice(0, 8).join(', ') : '';
	const said = keys && findServerMessage(reply);
	return new TypeError(
		`The server sent ${show(reply)}${keys && ` with ${keys}`}${said ? ` (${said})` : ''}, ` +
			'not a list of events or { events }: mapEvents can pick them out'
	);
}
