import { MINUTE_MS } from '../../core/day.js';
import { PRIVATE_HEADERS, type Context } from '../context.js';
import { Problem } from '../problem.js';

/** Proxies close a connection that stays silent, and clients take silence for a dead one. */
const HEARTBEAT_MS = 15_000;
/** Every message makes every client reload, so messages are throttled. */
const MIN_GAP_MS = 250;
/** Reconnecting runs `authorize` again, and frees the place of a client that left unnoticed. */
const LIFETIME_MS = 15 * MINUTE_MS;

// Counted for the whole process, as apps often make a handler for each request.
let openStreams = 0;

/** Answers `GET /events.live` with server-sent events that say only that something changed. */
export function serveLive<T>({ adapter, request }: Context<T>, maxStreams: number): Response {
	if (!adapter.subscribe) throw new Problem(404, 'These events have no live updates');
	if (openStreams >= maxStreams)
		throw new Problem(503, 'Too many live connections are open', {}, { 'retry-after': '30' });
	request.signal.throwIfAborted();

	let controller: ReadableStreamDefaultController<Uint8Array>;
	let hasChanged = false;
	let gap: ReturnType<typeof setTimeout> | undefined;
	let isOpen = true;

	// Nothing piles up for a client that does not read: one message waits until it does.
	function send(text: string): void {
		if (controller.desiredSize) controller.enqueue(new TextEncoder().encode(text));
	}

	function flush(): void {
		if (!hasChanged || gap || !controller.desiredSize) return;
		hasChanged = false;
		gap = setTimeout(() => {
			gap = undefined;
			flush();
		}, MIN_GAP_MS);
		send('data: changed\n\n');
	}

	function release(): void {
		if (!isOpen) return;
		isOpen = false;
		openStreams--;
		clearInterval(heartbeat);
		clearTimeout(lifetime);
		clearTimeout(gap);
		request.signal.removeEventListener('abort', close);
		unsubscribe();
	}

	function close(): void {
		controller.close();
		release();
	}

	const body = new ReadableStream<Uint8Array>({
		start: (started) => void (controller = started),
		pull: flush,
		cancel: release
	});
	// Many servers hold back the headers until the body begins.
	send(': connected\n\n');
	const unsubscribe = adapter.subscribe(() => {
		hasChanged = true;
		flush();
	});
	openStreams++;
	const heartbeat = setInterval(() => send(':\n\n'), HEARTBEAT_MS);
	const lifetime = setTimeout(close, LIFETIME_MS);
	request.signal.addEventListener('abort', close);

	return new Response(body, {
		headers: {
			...PRIVATE_HEADERS,
			'content-type': 'text/event-stream',
			// These keep compression and nginx from buffering the messages.
			'cache-control': 'no-store, no-transform',
			'x-accel-buffering': 'no'
		}
	});
}
