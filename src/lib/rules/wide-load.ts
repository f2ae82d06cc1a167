import type { CalendarAdapter, FetchOptions } from '../core/adapter.js';
import { DAY_MS } from '../core/day.js';
import { statusOf } from '../core/errors.js';
import type { DateRange, EventInput } from '../core/event.js';

/** Just under the five years that `createHandler` serves at once. */
const PIECE_MS = 1800 * DAY_MS;
const MAX_PIECES = 24;

/** Whether a server may have refused a load for the length of its range. */
export function isRangeRefused(error: unknown): boolean {
	return statusOf(error) === 400;
}

/** The events of a range as they are stored now, in pieces if it is refused whole; one may come twice. */
export async function loadWide<T>(
	adapter: CalendarAdapter<T>,
	range: DateRange,
	options: FetchOptions
): Promise<EventInput<T>[]> {
	const load = (part: DateRange): Promise<EventInput<T>[]> =>
		adapter.fetchEvents(part, { ...options, fresh: true });
	try {
		return await load(range);
	} catch (error) {
		const length = Math.ceil((+range.end - +range.start) / PIECE_MS);
		if (!isRangeRefused(error) || length < 2 || length > MAX_PIECES) throw error;
		const edge = (index: number): Date =>
			new Date(Math.min(+range.start + index * PIECE_MS, +range.end));
		const pieces = Array.from({ length }, (_, at) => load({ start: edge(at), end: edge(at + 1) }));
		return (await Promise.all(pieces)).flat();
	}
}
