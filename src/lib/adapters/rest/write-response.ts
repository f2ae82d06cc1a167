import type { EventInput, TimelineEvent } from '../../core/event.js';
import { hasId, readEvent } from '../../core/read-event.js';
import type { Zone } from '../../core/zone.js';
import type { JsonResponse } from './request.js';
import type { ResponseMappers } from './response.js';
import { idInUrl } from './url.js';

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
