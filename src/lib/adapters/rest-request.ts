import type { WriteOptions } from '../core/adapter.js';
import { ConcurrencyError, show } from '../core/errors.js';
import { RuleViolationError, type Violation } from '../rules/rule.js';
import { findServerMessage, RequestError } from './request-error.js';
import { parseBody, withoutSecrets, type HttpClient } from './request.js';
import { idInUrl, withQuery } from './rest-url.js';

const MAX_OVERRIDE_KEYS = 40;

/** One call to the REST API. */
export interface JsonRequest {
	method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
	url: string;
	body?: string;
	headers?: Record<string, string | undefined>;
	signal?: AbortSignal;
}

/** A successful response, whose `data` is undefined if it has none. */
export interface JsonResponse {
	data: unknown;
	headers: Headers;
	/** The address that answered; empty if `fetch` does not say. */
	url: string;
}

/** Sends a request, and fails unless the API itself confirms it. */
export async function requestJson(client: HttpClient, request: JsonRequest): Promise<JsonResponse> {
	const { method } = request;
	const name = `${method} ${withoutSecrets(request.url)}`;
	const defaultHeaders = {
		Accept: 'application/json',
		'Content-Type': request.body && 'application/json'
	};
	const { response, headers, body } = await client.request(
		{ ...request, name, defaultHeaders },
		async (response, headers) => {
			// SvelteKit would replay this body in the browser without the link to the next page.
			const text = await (headers.has('Link') ? response.clone() : response).text();
			return { response, headers, body: parseBody(text) };
		}
	);
	const { status, redirected, url } = response;
	const isJson = typeof body !== 'string';
	if (
		redirected &&
		!(method === 'GET' ? isJson || status === 204 : reachedApi(request, response, body))
	) {
		const redirectedTo = withoutSecrets(url);
		const message = `${name} was redirected to ${redirectedTo}: check the address, and that you are signed in`;
		throw new RequestError(message, status, { body, redirectedTo });
	}
	// Some servers answer 200 and report the failure in the body.
	const { success, start } = Object(body);
	if (success === false && start === undefined) {
		const serverMessage = findServerMessage(body);
		const message = `${serverMessage ?? 'The request failed'} (${status} from ${name})`;
		throw new RequestError(message, status, { body, serverMessage });
	}
	if (isJson) return { data: body, headers, url };
	// Many servers confirm a write with nothing, or with a word such as "OK".
	if (status === 204 || (method !== 'GET' && /^(?![<[{])[^]{0,100}$/.test(body)))
		return { data: undefined, headers, url };
	const got = body[0] === '<' ? 'an HTML page' : body ? show(body) : 'an empty reply';
	const message = `${name} gave ${got}, not JSON: check the address, and that you are signed in`;
	throw new RequestError(message, status, { body });
}

/** Sends a write with its conditions; a stale version or a broken rule gets its own error class. */
export async function requestWrite(
	client: HttpClient,
	request: JsonRequest,
	{ expectedVersion, commandId, splitFrom, continuedBy, overrideKeys }: WriteOptions = {}
): Promise<JsonResponse> {
	// The body holds all exceptions anyway, and servers limit the length of an address.
	const keys = overrideKeys && overrideKeys.length <= MAX_OVERRIDE_KEYS ? overrideKeys : undefined;
	const url = withQuery(request.url, { splitFrom, continuedBy, overrideKeys: keys });
	const headers = {
		'If-Match': (expectedVersion ?? undefined) === undefined ? undefined : `"${expectedVersion}"`,
		// A header holds only ASCII.
		'Idempotency-Key': commandId?.toString().replace(/[^ -~]+/g, encodeURIComponent)
	};
	try {
		return await requestJson(client, { ...request, url, headers });
	} catch (error) {
		throw error instanceof RequestError ? toRefusal(error) : error;
	}
}

// `fetch` does not say which kind of redirect it followed, and some turn a write into a GET.
function reachedApi(request: JsonRequest, { url, status }: Response, body: unknown): boolean {
	const id = idInUrl(url);
	if (request.method !== 'POST') return id === idInUrl(request.url);
	return status === 201 || !!id || (/\/events\/?(\?|$)/.test(url) && 'id' in Object(body));
}

function toRefusal(error: RequestError): Error {
	const { status, body, message, serverMessage } = error;
	const details = { status, body, serverMessage };
	if (status === 412) return Object.assign(new ConcurrencyError(message), details);
	const listed = Object(body).violations;
	if (status !== 422 || !Array.isArray(listed) || !listed.length) return error;
	const violations = listed.map((one): Violation => ({
		ruleId: String(one?.ruleId ?? ''),
		severity: 'error',
		message: String(one?.message ?? message)
	}));
	return Object.assign(new RuleViolationError(violations), details);
}
