import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { SERVER } from './radicale.js';

/** A proxy before Radicale. `decide(method)` may return `before` or `after` to cut a connection then. */
export async function cuttingProxy(decide) {
	const server = createServer(async (request, response) => {
		const chunks = await request.toArray();
		const { method, headers } = request;
		const cut = await decide(method);
		if (cut === 'before') return void request.socket.destroy();
		const { host, connection, ...others } = headers;
		const body = chunks.length ? Buffer.concat(chunks) : undefined;
		const reply = await fetch(SERVER + request.url, { method, headers: others, body });
		const text = await reply.text();
		if (cut === 'after') return void request.socket.destroy();
		const passed = [...reply.headers].filter(([name]) => /^(etag|content-type)$/.test(name));
		response.writeHead(reply.status, passed.flat()).end(text);
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');
	onTestFinished(() => void server.close().closeAllConnections());
	return (url) => url.replace(SERVER, `http://127.0.0.1:${server.address().port}`);
}
