import { vi } from 'vitest';
import {
	createMemoryAdapter,
	createRestAdapter,
	noOverlap,
	withRules
} from '../../src/lib/core.js';
import { createBookingManager } from '../../src/lib/booking.js';
import { createHistoryStore } from '../../src/lib/history.js';
import { createHandler } from '../../src/lib/server.js';

/** Every kind of store that a handler can serve, empty and with the given rules. */
export const STORES = {
	memory: () => createMemoryAdapter(),
	withRules: (rules = []) => withRules(createMemoryAdapter(), rules),
	history: (rules = []) => createHistoryStore({ rules }),
	booking: (rules = []) =>
		createBookingManager({ rules, timezone: 'UTC', clock: () => new Date('2026-01-01Z') }).adapter
};

/** A handler that is called in place, by default over a history store with `noOverlap`. */
export function serve(options = {}) {
	const { adapter = createHistoryStore({ rules: [noOverlap] }) } = options;
	const onerror = vi.fn();
	const handle = createHandler({ adapter, authorize: () => 'desk', onerror, ...options });
	const fetch = (url, init) => handle(new Request(new URL(url, 'http://localhost'), init));
	const send = (method, path, body, headers = {}) =>
		fetch(`/api${path}`, {
			method,
			headers: { 'content-type': 'application/json', ...headers },
			body: typeof body === 'object' ? JSON.stringify(body) : body
		});
	return { adapter, onerror, fetch, send, client: createRestAdapter({ baseUrl: '/api', fetch }) };
}
