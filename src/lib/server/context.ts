import type { CalendarAdapter } from '../core/adapter.js';
import type { Zone } from '../core/zone.js';
import type { Access } from './access/access.js';

/** What is needed to answer one authorized request. */
export interface Context<T> {
	request: Request;
	url: URL;
	adapter: CalendarAdapter<T>;
	access: Access<T>;
	/** The zone of times that come with no offset. */
	zone: Zone;
	/** Reports an error that is hidden from the client. */
	report(thrown: unknown): void;
}

/** The headers of a response that holds events. */
export const PRIVATE_HEADERS = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };
