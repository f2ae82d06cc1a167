import type { CalendarAdapter } from '../core/adapter.js';
import { DAY_MS } from '../core/day.js';
import type { TimelineEvent } from '../core/event.js';
import { readEvents } from '../core/read-event.js';
import type { Zone } from '../core/zone.js';
import { isRangeRefused, loadInPieces } from '../rules/load.js';
import { WRITABLE_ONLY } from './built-in.js';

const SEARCH_DAYS = [7, 180, 3660, 200 * 366];

/** Finds a stored event by its id. Adapters only load ranges, so the search widens around an instant. */
export async function lookUp<T>(
	adapter: CalendarAdapter<T>,
	id: string,
	near: number,
	zone: Zone
): Promise<TimelineEvent<T> | undefined> {
	let failure: Error | undefined;
	const onerror = (error: Error & { eventId?: string }): void => {
		if (error.name !== 'EventInputError' || error.eventId === id) failure ??= error;
	};
	for (const days of SEARCH_DAYS) {
		const range = { from: near - days * DAY_MS, to: near + days * DAY_MS };
		// Decades of a timetable take seconds to expand.
		const options = { timezone: zone.name, onerror, ...(days > 366 && { [WRITABLE_ONLY]: true }) };
		const inputs = await loadInPieces(adapter, range, options).catch((error) => {
			// If a server rejects the widest range, the nearest decades have already been searched.
			if (days === SEARCH_DAYS.at(-1) && isRangeRefused(error)) return [];
			throw error;
		});
		const input = inputs.find((one) => String(one?.id) === id);
		const [event] = readEvents(input ? [input] : [], zone, onerror);
		if (event) return event;
	}
	if (failure) throw failure;
}
