import type { CalendarAdapter, DateRange } from 'daytide/core';
import { createHandler } from 'daytide/server';
import type { KnownEvents } from '../demo-adapter.js';

/** The events of a range as the API gives them, to be sent with a page. */
export async function knownEvents(
	adapter: CalendarAdapter,
	range: DateRange,
	timezone: string
): Promise<KnownEvents> {
	const query = `start=${range.start.toISOString()}&end=${range.end.toISOString()}`;
	const answer = createHandler({ adapter, timezone, authorize: () => true });
	// The handler is called in place, so the host is never looked up.
	const reply = await answer(new Request(`http://localhost/events?${query}`));
	if (!reply.ok) throw new Error(`The events could not be loaded: ${await reply.text()}`);
	return { timezone, range, events: await reply.json() };
}
