import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createMemoryLog } from '../../history/logs/memory-log.js';
import { createBookingManager } from '../manager.js';
import { createWebhookTransport } from './webhook.js';

const secret = `whsec_${btoa('\xff'.repeat(8) + 'twenty-four more letters')}`;

test('a signed webhook arrives after an error, a redirect and a silence', async () => {
	const requests: { path?: string; body: string; headers: Record<string, string> }[] = [];
	const server = createServer(async (request, response) => {
		const headers = request.headers as Record<string, string>;
		const status = [500, 307, 0, 204][
			requests.push({ path: request.url, body: await text(request), headers }) - 1
		];
		if (status) response.writeHead(status, { location: '/elsewhere' }).end();
	}).listen(0, '127.0.0.1');
	onTestFinished(() => server.close().closeAllConnections());
	await once(server, 'listening');
	const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook`;

	const onerror = vi.fn();
	const manager = createBookingManager({
		onerror,
		delivery: { retryDelay: 1 },
		clock: () => new Date(0)
	});
	manager.use(createWebhookTransport({ url, secret: `${secret}\n`, timeout: 2000 }));
	const appointment = await manager.createAppointment({ title: 'Café 🎂', startsAt: 0, endsAt: 1 });
	await vi.waitFor(() => expect(requests).toHaveLength(4), 30_000);
	await manager.close();

	for (const { path, body, headers } of requests) {
		expect([path, headers['webhook-id']]).toEqual(['/hook', requests[0].headers['webhook-id']]);
		expect(new Webhook(secret).verify(body, headers)).toEqual({
			type: 'appointment.created',
			timestamp: appointment.createdAt,
			data: { appointment, sequence: 1 }
		});
	}
	expect(onerror.mock.calls.join('\n')).toMatch(
		/answered 500\n.*answered 307\n.*did not answer.*$/
	);
});

test('an address or a secret that cannot be used is refused at set-up', () => {
	for (const url of ['/hook', 'ftp://127.0.0.1/', 'http://a:b@127.0.0.1/'])
		expect(() => createWebhookTransport({ url, secret })).toThrow('url must');
	for (const bad of ['', 'whsec_', 'not base64!', 'ab', btoa('x'.repeat(23)), undefined as never])
		expect(() => createWebhookTransport({ url: 'http://127.0.0.1/', secret: bad })).toThrow(
			'secret must'
		);
});

describe('over a long time', () => {
	const HOUR = 3_600_000;
	const post = vi.fn();
	const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);
	const answer = (status: number, headers = {}) =>
		post.mockImplementation(async () => new Response(null, { status, headers }));
	const posted = () => post.mock.calls.map(([, { body }]) => JSON.parse(body).data.sequence);

	function server(log = createMemoryLog(), url = 'http://127.0.0.1/hook') {
		const onerror = vi.fn();
		const manager = createBookingManager({ log, onerror, rules: [] });
		manager.use(createWebhookTransport({ url, secret }));
		const book = () => manager.createAppointment({ title: 'Cut', startsAt: 0, endsAt: 1 });
		return { manager, onerror, book };
	}

	beforeEach(() => {
		vi.useFakeTimers();
		vi.stubGlobal('fetch', post.mockReset());
		// Real signing ends outside the fake clock's control.
		vi.stubGlobal('crypto', {
			getRandomValues: crypto.getRandomValues.bind(crypto),
			subtle: { importKey: async () => {}, sign: async () => new ArrayBuffer(32) }
		});
	});
	afterEach(() => void vi.useRealTimers().unstubAllGlobals());

	test.each([
		['seconds', () => '120'],
		['a date', () => new Date(Date.now() + 121_000).toUTCString()]
	])('a Retry-After in %s pauses every message', async (_, header) => {
		const { book } = server();
		answer(503, { 'retry-after': header() });
		await book();
		await book();
		await pass(119_000);
		expect(posted()).toEqual([1]);
		answer(204);
		await pass(3000);
		expect(posted().sort()).toEqual([1, 1, 2]);
	});

	test('a receiver that is down for a day still gets the message', async () => {
		const { book, onerror } = server();
		answer(500);
		await book();
		await pass(24 * HOUR);
		post.mockClear();
		answer(204);
		await pass(HOUR);
		expect(posted()).toEqual([1]);
		expect(onerror.mock.calls.flat().filter(({ gaveUp }) => gaveUp)).toEqual([]);
	});

	test('a 410 ends all posts, also after a restart, and a new address gets what waited', async () => {
		const log = createMemoryLog();
		const first = server(log);
		answer(410);
		await first.book();
		await first.book();
		await pass(HOUR);
		await first.manager.close();
		const second = server(log);
		await pass(HOUR);
		expect(posted()).toEqual([1]);
		expect(first.onerror.mock.calls[0][0].message).toMatch(/gave up .* answered 410/);
		expect(second.onerror.mock.calls.join()).toMatch(/^[^\n]*is off/);
		await second.manager.close();

		answer(204);
		server(log, 'http://127.0.0.1/new');
		await pass(1000);
		expect(posted()).toEqual([1, 1, 2]);
	});
});
