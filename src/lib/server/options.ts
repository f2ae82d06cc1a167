import type { CalendarAdapter } from '../core/adapter.js';
import type { EventData, EventInput, TimelineEvent } from '../core/event.js';
import type { ToICalOptions } from '../ical/write/calendar.js';
import type { CorsOptions } from './cors.js';

type Presented = EventInput<unknown> | null | undefined;

/** The options of `createHandler`. */
export interface HandlerOptions<T = EventData> {
	adapter: CalendarAdapter<T>;
	/** Returns the caller, `true`, something falsy to refuse, or a `Response` to send; it may be async. */
	authorize(request: Request, access: { action: 'read' | 'write' }): unknown;
	/** Returns what a caller gets of an event, or `null` for nothing; it may be async. */
	present?(
		event: TimelineEvent<T>,
		context: { caller: unknown; request: Request }
	): Presented | Promise<Presented>;
	/** Lets pages on other origins call the handler. */
	cors?: CorsOptions;
	/** The feed's name, and the domain of its UIDs, which is the request's host by default. */
	feed?: Pick<ToICalOptions, 'name' | 'uidDomain'>;
	/** How many live streams the process keeps open at most; 1,000 by default. */
	maxStreams?: number;
	/** What comes before `/events`; any path by default. */
	basePath?: string;
	/** The zone of times that come with no offset; the adapter's if it has one, else UTC. */
	timezone?: string;
	/** Receives the errors that are hidden from clients; `console.error` by default. */
	onerror?: (error: Error) => void;
}
