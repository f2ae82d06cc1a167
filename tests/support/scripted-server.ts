import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** Serves `[status, body, headers]` replies in turn until the test ends, and never answers after the last. */
export async function scriptedServer(...replies) {
	const requests = [];
	const server = createServer(async (request, response) => {
		let text = '';
		for await (const chunk of request.setEncoding('utf8')) text += chunk;
		const { method, url, headers } = request;
		requests.push({ method, url, headers, body: text ? JSON.parse(text) : undefined });
		if (!replies.length) return;
		const [status, body = '', replyHeaders] = replies.shift();
		if (!status) return void request.socket.destroy();
		response.writeHead(status, replyHeaders);
		response.end(typeof body === 'string' ? body : JSON.stringify(body));
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');
	onTestFinished(() => void server.close().closeAllConnections());
	return { baseUrl: `http://127.0.0.1:${server.address().port}/api`, requests };
}
