import { createRestAdapter, type CalendarAdapter, type DateRange, type EventInput } from 'daytide';

/** The events that came with the page, and the zone that the server took the visitor to be in. */
export interface KnownEvents {
	timezone: string;
	range: DateRange;
	events: EventInput[];
}

/** An adapter that can write, knows some events at once, and hears of the changes of others. */
export type DemoAdapter = Required<CalendarAdapter>;

/** The visitor's own calendar on the demo's API, which starts from what came with the page. */
export function createDemoAdapter(known?: KnownEvents, baseUrl: string = '/api'): DemoAdapter {
	const rest = createRestAdapter({
		baseUrl,
		live: true,
		// The server lays out the sample events around today in the visitor's zone.
		headers: { 'Time-Zone': Intl.DateTimeFormat().resolvedOptions().timeZone }
	});
	return {
		...rest,
		fetchEvents(range, options) {
			known = undefined;
			return rest.fetchEvents(range, options);
		},
		peekEvents({ start, end }, options) {
			if (!known || start < known.range.start || end > known.range.end) return;
			if (options?.timezone === known.timezone) return known.events;
			// A first visit is drawn in UTC, and the samples have the same wall times in every zone.
			if (known.timezone === 'UTC') return known.events.map(inWallTime);
		}
	};
}

function inWallTime(event: EventInput): EventInput {
	const [start, end] = [event.start, event.end].map((time) => String(time).replace(/Z$/, ''));
	return { ...event, start, end };
}
