import { RequestError } from '../adapters/request-error.js';
import { ownHeaders, type RequestOptions } from '../adapters/request.js';
import { toError } from '../core/errors.js';
import { checkSize, decode } from './decode.js';

// Loads share a download, so one that hangs would hold up every retry.
const TIMEOUT_MS = 120_000;

/** A feed's text; a failed request is a `RequestError` that names the cause. */
export async function download(address: string | URL, options: RequestOptions): Promise<string> {
	const url = String(address)
		.trim()
		.replace(/^webcals?:/i, 'https:');
	// Messages are shown on the page, and the path of a private feed is its key.
	const feed = `the calendar feed${url.replace(/^(?:\w+:)?\/\/(?:[^/]*@)?([^/?#]*).*|.*/s, (_, host) => (host ? ` at ${host}` : ''))}`;
	const headers = await ownHeaders(options);

	const unreachable = (cause: unknown): never => {
		const error = toError(cause);
		const reason = ((error.cause as Error | undefined)?.message || error.message).replace(
			url,
			'its address'
		);
		const hint = 'in a browser, a feed on another site must allow it by CORS';
		throw new RequestError(`Could not reach ${feed}: ${reason} (${hint})`, 0, { cause });
	};
	const request = async (): Promise<Response> =>
		(options.fetch ?? fetch)(url, {
			headers,
			cache: 'no-cache',
			signal: AbortSignal.timeout(TIMEOUT_MS)
		});
	const response = await request().catch(unreachable);
	const reader = response.body?.getReader();
	try {
		const { ok, status, statusText } = response;
		if (!ok) {
			const hint =
				status === 401 || status === 403
					? 'it needs a login, or its secret address'
					: 'check its address';
			const answer = `${status} ${statusText}`.trim();
			throw new RequestError(
				`Could not load ${feed} (${answer}): ${status < 500 ? hint : 'try again later'}`,
				status
			);
		}
		checkSize(Number(response.headers.get('Content-Length')));
		const chunks: Uint8Array<ArrayBuffer>[] = [];
		for (let size = 0; reader;) {
			const { value } = await reader.read().catch(unreachable);
			if (!value) break;
			checkSize((size += value.length));
			chunks.push(value);
		}
		const charset = /charset="?([\w-]+)/i.exec(response.headers.get('Content-Type') ?? '')?.[1];
		return decode(await new Blob(chunks).arrayBuffer(), charset);
	} finally {
		// This ends a refused download; a failure of the stream has been thrown already.
		reader?.cancel().catch(() => {});
	}
}
