import { createRestAdapter, type CalendarAdapter, type DateRange, type EventInput } from 'daytide';

/** The events that came with the page, and the time zone that the server assumed. */
export interface KnownEvents {
	timezone: string;
	range: DateRange;
	events: EventInput[];
}

/** A writable adapter with initial events and live updates. */
export type DemoAdapter = Required<Omit<CalendarAdapter, 'timeout'>>;

/** Connects to the visitor's calendar on the demo's API, starting with the page's events. */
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
