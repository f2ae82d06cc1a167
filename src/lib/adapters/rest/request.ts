import type { WriteOptions } from '../../core/adapter.js';
import { ConcurrencyError, show } from '../../core/errors.js';
import { RuleViolationError, type Violation } from '../../rules/rule.js';
import { parseBody, withoutSecrets, type HttpClient, type HttpRequest } from '../request.js';
import { findServerMessage, RequestError } from '../request-error.js';
import { idInUrl, withQuery } from './url.js';

const MAX_OVERRIDE_KEYS = 40;

type JsonRequest = Omit<HttpRequest, 'name'>;

/** A successful response, whose `data` is undefined if it has none. */
export interface JsonResponse {
	data: unknown;
	headers: Headers;
	/** The address that answered; empty if `fetch` does not say. */
	url: string;
}

/** Sends a request, and fails unless the API itself confirms it. */
export async function requestJson(client: HttpClient, request: JsonRequest): Promise<JsonResponse> {
	const name = `${request.method} ${withoutSecrets(request.url)}`;
	const type = 'application/json';
	const defaultHeaders = { Accept: type, 'Content-Type': request.body ? type : undefined };
	return client.request({ ...request, name, defaultHeaders }, async (response, headers) => {
		// SvelteKit would replay this body in the browser without the link to the next page.
		const body = parseBody(await (headers.has('Link') ? response.clone() : response).text());
		const { status, redirected, url } = response;
		const data = typeof body === 'string' ? undefined : body;
		const advice = 'check the address, and that you are signed in';
		if (redirected && !reachedApi(request, response, data)) {
			const redirectedTo = withoutSecrets(url);
			const message = `${name} was redirected to ${redirectedTo}: ${advice}`;
			throw new RequestError(message, status, { body, redirectedTo });
		}
		// Some servers answer 200 and report the failure in the body.
		if (Object(data).success === false && Object(data).start === undefined) {
			const serverMessage = findServerMessage(body);
			const message = `${serverMessage ?? 'The request failed'} (${status} from ${name})`;
			throw new RequestError(message, status, { body, serverMessage });
		}
		if (typeof body !== 'string' || status === 204) return { data, headers, url };
		// Many servers confirm a write with nothing, or with a word such as "OK".
		if (request.method !== 'GET' && /^(?![<[{])[^]{0,100}$/.test(body))
			return { data, headers, url };
		const got = body[0] === '<' ? 'an HTML page' : body ? show(body) : 'an empty reply';
		throw new RequestError(`${name} gave ${got}, not JSON: ${advice}`, status, { body });
	});
}

/** Sends a write with its conditions; a stale version or a broken rule gets its own error class. */
export function requestWrite(
	client: HttpClient,
	method: string,
	address: string,
	{ expectedVersion, commandId, splitFrom, continuedBy, overrideKeys }: WriteOptions = {},
	body?: string
): Promise<JsonResponse> {
	// The body holds all exceptions anyway, and servers limit the length of an address.
	const keys = overrideKeys && overrideKeys.length <= MAX_OVERRIDE_KEYS ? overrideKeys : undefined;
	const url = withQuery(address, { splitFrom, continuedBy, overrideKeys: keys });
	const headers = {
		'If-Match': (expectedVersion ?? undefined) === undefined ? undefined : `"${expectedVersion}"`,
		// A header holds only ASCII.
		'Idempotency-Key': commandId?.toString().replace(/[^ -~]+/g, encodeURIComponent)
	};
	return requestJson(client, { method, url, headers, body }).catch((error) => {
		throw error instanceof RequestError ? toRefusal(error) : error;
	});
}

// `fetch` does not say which kind of redirect it followed, and some turn a write into a GET.
function reachedApi(request: JsonRequest, { url, status }: Response, data: unknown): boolean {
	if (request.method === 'GET') return data !== undefined || status === 204;
	const id = idInUrl(url);
	if (request.method !== 'POST') return id === idInUrl(request.url);
	return status === 201 || !!id || (/\/events\/?(\?|$)/.test(url) && 'id' in Object(data));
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
