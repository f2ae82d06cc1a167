import { normalizeEncoding } from '@exodus/bytes/encoding-browser.js';
import type { HttpClient } from '../adapters/request.js';
import { checkSize, decode } from './read/decode.js';

/** Downloads a feed's text; a failed request is a `RequestError` that names the cause. */
export function download(
	address: string | URL,
	client: HttpClient,
	charset?: string
): Promise<string> {
	const url = String(address)
		.trim()
		.replace(/^webcals?:/i, 'https:');
	// The path of a private feed is its key, so messages name only the host.
	const host = /^(?:\w+:)?\/\/(?:[^/]*@)?([^/?#]+)/.exec(url)?.[1];
	const name = host ? `the calendar feed at ${host}` : 'the calendar feed';
	return client.request({ url, name, cache: 'no-cache' }, async (response, headers) => {
		const label = /charset="?([\w-]+)/i.exec(headers.get('Content-Type') ?? '')?.[1] ?? '';
		const bytes = await readBody(response, Number(headers.get('Content-Length')));
		return decode(bytes, charset ?? normalizeEncoding(label) ?? undefined);
	});
}

/** Reads a body, and stops as soon as it passes the size limit. */
async function readBody({ body }: Response, statedSize: number): Promise<ArrayBuffer> {
	const reader = body?.getReader();
	const chunks: Uint8Array<ArrayBuffer>[] = [];
	try {
		checkSize(statedSize);
		for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk))
			checkSize((size += chunk.length));
		return new Blob(chunks).arrayBuffer();
	} finally {
		// This ends a refused download. If the stream itself failed, that is being thrown already.
		reader?.cancel().catch(() => {});
	}
}
