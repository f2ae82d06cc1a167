import { eventToWire } from '$lib/adapters/wire.js';
import type { Zone } from '$lib/core/zone.js';
import type { DateRange, WritableAdapter } from 'daytide/core';
import type { KnownEvents } from '../demo-adapter.js';

/** The events of a range, to be sent with a page. */
export async function knownEvents(
	adapter: WritableAdapter,
	range: DateRange,
	zone: Zone
): Promise<KnownEvents> {
	const events = await adapter.fetchEvents(range, { timezone: zone.name });
	return { timezone: zone.name, range, events: events.map((event) => eventToWire(event, zone)) };
}
