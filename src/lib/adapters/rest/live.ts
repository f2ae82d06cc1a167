import { createParser } from 'eventsource-parser';
import { statusOf } from '../../core/errors.js';
import { HttpClient, withoutSecrets, type RequestOptions } from '../request.js';
import { eventsUrl } from './url.js';

const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 30_000;
/** Three of the handler's heartbeats. */
const MAX_SILENCE_MS = 45_000;

/** Calls `onchange` for each message of an event stream and after each gap in it, until `signal` aborts. */
export function followChanges(
	baseUrl: string | URL,
	options: RequestOptions,
	onchange: () => void,
	signal: AbortSignal
): void {
	const url = eventsUrl(baseUrl).replace(/\?|$/, '.live$&');
	const headers = { Accept: 'text/event-stream' };
	const request = { url, name: `GET ${withoutSecrets(url)}`, headers, cache: 'no-store' as const };
	// It has a client of its own, so that a `Retry-After` for streams holds up no load.
	const client = new HttpClient(options);
	const page: Document | undefined = globalThis.document;
	let connection: AbortController | undefined;
	let retry: ReturnType<typeof setTimeout> | undefined;
	let delay = FIRST_RETRY_MS;

	async function connect(): Promise<void> {
		connection?.abort();
		clearTimeout(retry);
		// Over HTTP/1.1 a browser has six connections to a site, which hidden tabs would use up.
		if (signal.aborted || page?.hidden) return;
		const own = (connection = new AbortController()).signal;
		let openedAt = Infinity;
		try {
			const body = await client.request({ ...request, signal: own }, async ({ body }) => body);
			openedAt = Date.now();
			// Anything may have changed while nobody was listening.
			if (!own.aborted) onchange();
			await readMessages(body, onchange, own);
		} catch (error) {
			// If a server responds without a stream, it is polled instead, and the load reports any
			// error.
			const status = statusOf(error);
			if (!own.aborted && status && (status < 500 || status === 503)) onchange();
		}
		if (own.aborted) return;
		// A stream that ends at once counts as a failure.
		if (Date.now() - openedAt > delay) delay = FIRST_RETRY_MS;
		// Jitter keeps the clients of a restarted server from reconnecting all at once.
		retry = setTimeout(connect, delay * (1 - Math.random() / 2));
		delay = Math.min(delay * 2, LAST_RETRY_MS);
	}

	page?.addEventListener('visibilitychange', connect, { signal });
	page?.defaultView?.addEventListener('online', connect, { signal });
	signal.addEventListener('abort', connect);
	void connect();
}

async function readMessages(
	body: Response['body'],
	onEvent: () => void,
	signal: AbortSignal
): Promise<void> {
	if (!body) return;
	const parser = createParser({ onEvent: () => onEvent() });
	const reader = body.pipeThrough(new TextDecoderStream(), { signal }).getReader();
	for (;;) {
		const silence = setTimeout(() => reader.cancel().catch(() => {}), MAX_SILENCE_MS);
		const { done, value } = await reader.read().finally(() => clearTimeout(silence));
		if (done) return;
		parser.feed(value);
	}
}
