import type { DateRange, TimelineEvent } from '../../core/event.js';
import { readEvents } from '../../core/read-event.js';
import { spanOf } from '../../core/span.js';
import type { Features } from '../features.svelte.js';
import type { EventStore } from './event-store.svelte.js';

/** Asks the adapter for an event that is not loaded. An occurrence is followed by its series. */
export async function fetchEvent<T>(
	id: string,
	range: DateRange,
	{ events: { adapter, zone }, features }: { events: EventStore<T>; features: Features<T> },
	signal?: AbortSignal
): Promise<TimelineEvent<T>[]> {
	const onerror = (): void => {};
	const { start, end } = range;
	const inputs = await adapter.fetchEvents(
		{ start, end },
		{ signal, timezone: zone.name, onerror }
	);
	const around = readEvents(inputs, zone, onerror);
	const event = around.find((one) => one.id === id);
	const series = around.filter((one) => id.startsWith(`${one.id}@`));
	if (event || !series.length) return event ? [event] : [];
	await features.require('recurrence');
	const occurrence = features
		.get('recurrence')
		?.expandSeries(series, spanOf(range, zone), zone)
		.occurrences.get(id);
	return occurrence ? [occurrence, ...series] : [];
}
