import type { CalendarAdapter } from '../core/adapter.js';
import { DAY_MS } from '../core/day.js';
import type { TimelineEvent } from '../core/event.js';
import { readEvents } from '../core/read-event.js';
import type { Zone } from '../core/zone.js';
import { isRangeRefused, loadInPieces } from '../rules/load.js';
import { WRITABLE_ONLY } from './built-in.js';

const REACHES_IN_DAYS = [7, 180, 3660, 200 * 366];

/** An event as it is stored now; adapters answer only by range, so the search widens from a guess. */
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
	for (const days of REACHES_IN_DAYS) {
		const reach = days * DAY_MS;
		const range = { from: near - reach, to: near + reach };
		// Decades of a timetable take seconds to expand.
		const options = { timezone: zone.name, onerror, ...(days > 366 && { [WRITABLE_ONLY]: true }) };
		const inputs = await loadInPieces(adapter, range, options).catch((error) => {
			// A server that will not search centuries has still searched the decades around the guess.
			if (days === REACHES_IN_DAYS.at(-1) && isRangeRefused(error)) return [];
			throw error;
		});
		const input = inputs.find((one) => String(one?.id) === id);
		const [event] = readEvents(input ? [input] : [], zone, onerror);
		if (event) return event;
	}
	if (failure) throw failure;
}
