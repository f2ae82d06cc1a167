import type { CalendarAdapter } from '../core/adapter.js';
import type { DateRange, TimelineEvent } from '../core/event.js';
import { readEvents } from '../core/read-event.js';
import { spanOf } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import { expandSeries } from '../features/recurrence/expansion.js';

/** Asks an adapter for an event that is not loaded: it gives the event, and after an occurrence its series. */
export async function recall<T>(
	id: string,
	range: DateRange,
	adapter: CalendarAdapter<T>,
	zone: Zone,
	signal?: AbortSignal
): Promise<[event: TimelineEvent<T> | undefined, ...series: TimelineEvent<T>[]]> {
	const onerror = (): void => {};
	const inputs = await adapter.fetchEvents(range, { signal, timezone: zone.name, onerror });
	const around = readEvents(inputs, zone, onerror);
	const series = around.filter((one) => id.startsWith(`${one.id}@`));
	return [
		around.find((one) => one.id === id) ??
			expandSeries(series, spanOf(range, zone), zone).occurrences.get(id),
		...series
	];
}
