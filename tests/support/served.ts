import { createRestAdapter } from '../../src/lib/adapters/rest.js';
import { createHandler } from '../../src/lib/server/handler.js';

/** An adapter as a client reaches it: over REST, through a handler that lets everybody in. */
export function served(adapter) {
	const handle = createHandler({ adapter, authorize: () => true });
	const fetch = (url, { signal, ...init }) => handle(new Request(url, init));
	return createRestAdapter({ baseUrl: 'http://localhost', fetch });
}
