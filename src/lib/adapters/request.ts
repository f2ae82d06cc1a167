import { decodeJson } from '../core/encoding.js';
import { show, toError } from '../core/errors.js';
import { RequestError, serverMessage } from './request-error.js';

type HeaderValues = Headers | [string, string][] | Record<string, string | undefined>;

/** How an adapter reaches its server. */
export interface RequestOptions {
	/** Sent with every request; a function is called for each, so a token can be fresh. */
	headers?: HeaderValues | (() => HeaderValues | undefined | Promise<HeaderValues | undefined>);
	/** Stands in for the global `fetch`, such as the one that SvelteKit gives to `load`. */
	fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** One call to a JSON API. */
export interface JsonRequest {
	method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
	url: string;
	body?: string;
	headers?: Record<string, string | undefined>;
	signal?: AbortSignal;
}

/** A successful reply, whose `data` is undefined when it has none. */
export interface JsonReply {
	data: unknown;
	headers: Headers;
}

/** Makes a request; every failure but an abort is a `RequestError` that names the cause. */
export async function requestJson(
	request: JsonRequest,
	options: RequestOptions
): Promise<JsonReply> {
	const { method, url, body, signal } = request;
	const call = `${method} ${withoutSecrets(url)}`;
	const headers = await headersFor(request, options);
	signal?.throwIfAborted();

	let response: Response;
	let bytes: Uint8Array;
	try {
		response = await (options.fetch ?? fetch)(url, { method, headers, body, signal });
		bytes = new Uint8Array(await response.arrayBuffer());
	} catch (cause) {
		if (signal?.aborted || (cause as Error | undefined)?.name === 'AbortError') throw cause;
		const error = toError(cause);
		const reason = (error.cause as Error | undefined)?.message || error.message;
		const message = `Could not reach the server: ${reason.replace(url, withoutSecrets(url))}`;
		throw new RequestError(`${message} (network error on ${call})`, 0, { cause });
	}

	const { status, statusText, redirected } = response;
	const decoded = decodeJson(bytes, response.headers.get('content-type'));
	const text = (decoded ?? new TextDecoder().decode(bytes)).trim();
	const data = parseJson(text);
	// Some servers answer 200 and tell of the failure in the body.
	const { success, start } = (data ?? {}) as Record<string, unknown>;
	if (!response.ok || (success === false && start === undefined)) {
		const reply = data ?? text;
		const message = serverMessage(reply) ?? ((!response.ok && statusText) || 'The request failed');
		throw new RequestError(`${message} (${status} from ${call})`, status, { body: reply });
	}
	if (decoded === undefined && data !== undefined) {
		throw new RequestError(
			`${call} gave JSON that is not UTF-8: send UTF-8, or name the charset in Content-Type`,
			status
		);
	}
	// Many servers confirm a write with nothing, or with a word such as "OK".
	const confirms = method !== 'GET' && !redirected && /^(?![<[{])[^]{0,100}$/.test(text);
	if (data !== undefined || status === 204 || confirms) return { data, headers: response.headers };

	const got = text[0] === '<' ? 'an HTML page' : text ? show(text) : 'an empty reply';
	const hint = redirected
		? `it was redirected to ${withoutSecrets(response.url)}, so you may need to sign in`
		: 'check the address, and that you are signed in';
	throw new RequestError(`${call} gave ${got}, not JSON: ${hint}`, status, { body: text });
}

/** The headers that the app has asked for, as they are now. */
export async function ownHeaders({ headers }: RequestOptions): Promise<[string, string][]> {
	const own = (typeof headers === 'function' ? await headers() : headers) ?? {};
	const entries = Symbol.iterator in own ? [...own] : Object.entries(own);
	return entries.filter(
		(entry): entry is [string, string] => entry[1] !== undefined && entry[1] !== null
	);
}

async function headersFor(
	request: JsonRequest,
	options: RequestOptions
): Promise<Record<string, string>> {
	const entries: [string, string | undefined][] = [
		['Accept', 'application/json'],
		['Content-Type', request.body && 'application/json'],
		...(await ownHeaders(options)),
		...Object.entries(request.headers ?? {})
	];
	// Names are blind to case, and the last one wins.
	const byName = new Map<string, [string, string]>();
	for (const [name, value] of entries) {
		if (value !== undefined && value !== null) byName.set(name.toLowerCase(), [name, value]);
	}
	return Object.fromEntries(byName.values());
}

function parseJson(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch {
		return undefined;
	}
}

// Messages are shown on the page, and a query or a password in a URL may be a key.
function withoutSecrets(url: string): string {
	return url.replace(/\?.*/, '').replace(/\/\/[^/]*@/, '//');
}
