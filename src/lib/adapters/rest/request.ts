import { show } from '../../core/errors.js';
import { parseBody, withoutSecrets, type HttpClient, type HttpRequest } from '../request.js';
import { findServerMessage, RequestError } from '../request-error.js';
import { idInUrl } from './url.js';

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

// `fetch` does not say which kind of redirect it followed, and some turn a write into a GET.
function reachedApi(request: JsonRequest, { url, status }: Response, data: unknown): boolean {
	if (request.method === 'GET') return data !== undefined || status === 204;
	const id = idInUrl(url);
	if (request.method !== 'POST') return id === idInUrl(request.url);
	return status === 201 || !!id || (/\/events\/?(\?|$)/.test(url) && 'id' in Object(data));
}
