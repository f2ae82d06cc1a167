import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../../../../tests/support/served-handler.js';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { createRestAdapter } from '../../adapters/rest.js';
import '../../adapters/rest/live.js';

const event = { title: 'Secret', start: '2026-05-13T10:00Z' };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A memory adapter that counts its subscribers. */
function countingAdapter() {
	const memory = createMemoryAdapter();
	const adapter = {
		...memory,
		subscribers: 0,
		subscribe(onchange) {
			const stop = memory.subscribe(onchange);
			adapter.subscribers++;
			return () => (adapter.subscribers--, stop());
		}
	};
	return adapter;
}

/** Subscribes to a live REST adapter until the test ends. */
async function listen(fetch, options = {}) {
	const onchange = vi.fn();
	const stop = createRestAdapter({
		baseUrl: '/api?team=4',
		live: true,
		fetch,
		...options
	}).subscribe(onchange);
	onTestFinished(stop);
	await vi.dynamicImportSettled();
	await vi.advanceTimersByTimeAsync(0);
	return { onchange, stop };
}

test('the stream says only that something changed, and nothing piles up for a slow client', async () => {
	const { adapter, fetch } = serve({ adapter: countingAdapter() });
	const response = await fetch('/events.live');
	expect(response.headers.get('content-type')).toBe('text/event-stream');
	for (let count = 0; count < 100; count++) {
		await adapter.createEvent(event);
		await vi.advanceTimersByTimeAsync(1000);
	}
	const text = response.text();
	await vi.advanceTimersByTimeAsync(15 * 60_000);
	expect((await text).replaceAll(':\n\n', '')).toBe(': connected\n\ndata: changed\n\n');
	expect([adapter.subscribers, vi.getTimerCount()]).toEqual([0, 0]);
});

test('streams are bounded over all handlers, and each ends with its client', async () => {
	const adapter = countingAdapter();
	const open = (init) => serve({ adapter, maxStreams: 2 }).fetch('/events.live', init);
	const leaving = new AbortController();
	const [cancelled, aborted, refused] = [
		await open(),
		await open({ signal: leaving.signal }),
		await open()
	];
	expect([aborted.status, refused.status, refused.headers.get('retry-after')]).toEqual([
		200,
		503,
		'30'
	]);
	await cancelled.body.cancel();
	leaving.abort();
	await open({ signal: leaving.signal });
	expect([adapter.subscribers, vi.getTimerCount()]).toEqual([0, 0]);
	const later = [await open(), await open()];
	expect(later.map(({ status }) => status)).toEqual([200, 200]);
	for (const { body } of later) await body.cancel();
});

test('there is no stream for a stranger, for HEAD, or from an adapter that cannot tell of changes', async () => {
	expect((await serve({ authorize: () => false }).fetch('/events.live')).status).toBe(403);
	expect((await serve().fetch('/events.live', { method: 'HEAD' })).status).toBe(405);
	expect(
		(await serve({ adapter: { fetchEvents: async () => [] } }).fetch('/events.live')).status
	).toBe(404);
});

test('a live adapter hears a burst of changes, the last included, until its last subscriber leaves', async () => {
	const { adapter, fetch } = serve({ adapter: countingAdapter() });
	const { onchange, stop } = await listen(fetch);
	onchange.mockClear();
	for (let count = 0; count < 50; count++) await adapter.createEvent(event);
	await vi.advanceTimersByTimeAsync(10 * 60_000);
	expect(onchange).toHaveBeenCalledTimes(2);
	stop();
	await vi.advanceTimersByTimeAsync(0);
	expect([adapter.subscribers, vi.getTimerCount()]).toEqual([0, 0]);
});

test('after an outage it comes back with fresh headers, and loads once', async () => {
	const server = serve({ adapter: countingAdapter() });
	const fetch = vi.fn(() => Promise.reject(new TypeError('fetch failed')));
	let token = 0;
	const { onchange } = await listen(fetch, { headers: () => ({ Authorization: `${++token}` }) });
	await vi.advanceTimersByTimeAsync(5 * 60_000);
	expect(fetch.mock.calls.length).toBeLessThan(30);
	expect(onchange).not.toHaveBeenCalled();
	fetch.mockImplementation(server.fetch);
	await vi.advanceTimersByTimeAsync(30_000);
	expect(onchange).toHaveBeenCalledTimes(1);
	expect(fetch.mock.lastCall).toMatchObject([
		'/api/events.live?team=4',
		{ headers: { Authorization: `${fetch.mock.calls.length}` } }
	]);
});

test('a stream that goes silent is replaced', async () => {
	const cancel = vi.fn();
	const fetch = vi.fn(async () => new Response(new ReadableStream({ cancel })));
	const { onchange } = await listen(fetch);
	await vi.advanceTimersByTimeAsync(46_000);
	expect([fetch, cancel, onchange].map(({ mock }) => mock.calls.length)).toEqual([2, 1, 2]);
});

test('a server with no room is polled, and asked no sooner than it says', async () => {
	const fetch = vi.fn(serve({ maxStreams: 0 }).fetch);
	const { onchange } = await listen(fetch);
	await vi.advanceTimersByTimeAsync(29_000);
	expect(fetch).toHaveBeenCalledTimes(1);
	onchange.mockClear();
	await vi.advanceTimersByTimeAsync(31_000);
	expect(onchange).toHaveBeenCalled();
});

test('a hidden tab holds no stream, and catches up when it is shown', async () => {
	const page = Object.assign(new EventTarget(), { hidden: false });
	vi.stubGlobal('document', page);
	const { adapter, fetch } = serve({ adapter: countingAdapter() });
	const { onchange } = await listen(fetch);
	const seen = [];
	for (page.hidden of [true, false]) {
		onchange.mockClear();
		page.dispatchEvent(new Event('visibilitychange'));
		await vi.advanceTimersByTimeAsync(60_000);
		seen.push([adapter.subscribers, onchange.mock.calls.length]);
	}
	expect(seen).toEqual([
		[0, 0],
		[1, 1]
	]);
});
