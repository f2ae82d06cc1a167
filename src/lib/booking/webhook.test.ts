import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createBookingManager } from './manager.js';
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
	for (const bad of ['', 'whsec_', 'not base64!', undefined as never])
		expect(() => createWebhookTransport({ url: 'http://127.0.0.1/', secret: bad })).toThrow(
			'secret must'
		);
});
