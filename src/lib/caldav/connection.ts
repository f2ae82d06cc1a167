import { getBasicAuthHeaders, type DAVResponse } from 'tsdav';
import { RequestError } from '../adapters/request-error.js';
import { HttpClient, withoutSecrets, type RequestOptions } from '../adapters/request.js';
import { show } from '../core/errors.js';

/** Where a CalDAV server is, and how to sign in to it. */
export interface CalDavOptions extends RequestOptions {
	/** The calendar's address; for `listCalDavCalendars`, any address of the server. */
	url: string | URL;
	username?: string;
	password?: string;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 307, 308];
const CAUSES: Record<number, string> = {
	401: 'The CalDAV server does not accept the username and password',
	403: 'This user may not read the calendar',
	404: 'There is no calendar at this url',
	405: 'There is no calendar at this url'
};

/** Sends tsdav's requests to one origin, with the credentials, a deadline and clear errors. */
export class Connection {
	readonly url: URL;
	readonly #client: HttpClient;
	readonly #authorization: Record<string, string | undefined> | undefined;

	constructor(options: CalDavOptions, caller: string) {
		const url = (this.url = readUrl(options?.url, caller));
		const username = options.username ?? decodeURIComponent(url.username);
		const password = options.password ?? decodeURIComponent(url.password);
		url.username = url.password = '';
		this.#authorization = username ? getBasicAuthHeaders({ username, password }) : undefined;
		this.#client = new HttpClient({
			...options,
			fetch: (address, init) => this.#follow(address, init, options.fetch ?? fetch)
		});
	}

	/** The address that a server's `href` or `Location` names; throws if it is on another origin. */
	resolve(href: string, base: string | URL = this.url): string {
		const url = new URL(href, base);
		if (url.origin === this.url.origin) return url.href;
		throw new RequestError(
			`The CalDAV server points to ${withoutSecrets(url.href)}, on another origin, which is not given your credentials: if you trust it, use it as the url`,
			502
		);
	}

	/** The `fetch` for tsdav. It rejects on every failure, as tsdav itself would not throw. */
	readonly fetch = (address: RequestInfo | URL, init: RequestInit = {}): Promise<Response> => {
		const { method = 'GET', body, signal } = init;
		const request = {
			url: String(address),
			name: `${method} to the CalDAV server at ${this.url.host}`,
			method,
			body,
			signal: signal ?? undefined,
			defaultHeaders: this.#authorization,
			headers: init.headers as Record<string, string>
		};
		return this.#client
			.request(request, async (response, headers) => {
				const { status } = response;
				return new Response((await response.text()) || null, { status, headers });
			})
			.catch((error: unknown) => {
				throw explain(error, method);
			});
	};

	/** The entries of a multistatus reply; throws if the server sent anything else, such as a login page. */
	entriesOf(replies: DAVResponse[]): DAVResponse[] {
		if (replies[0]?.raw?.multistatus) return replies.filter(({ href }) => href);
		throw new RequestError(
			`The server at ${this.url.host} did not answer as a CalDAV server: check the url`,
			502
		);
	}

	// `fetch` itself would send custom headers and the body on to any origin.
	async #follow(
		address: string,
		init: RequestInit,
		send: NonNullable<RequestOptions['fetch']>
	): Promise<Response> {
		for (let url = address, count = 0; ; count++) {
			const response = await send(url, { ...init, redirect: 'manual' });
			if (response.type === 'opaqueredirect' || count > MAX_REDIRECTS) {
				const message = `The CalDAV server at ${this.url.host} redirects the request: use its final address as the url`;
				throw new RequestError(message, 502);
			}
			const location = new Headers([...response.headers]).get('Location');
			if (!location || !REDIRECTS.includes(response.status)) return response;
			void response.body?.cancel().catch(() => {});
			url = this.resolve(location, url);
		}
	}
}

/** The text of an XML element, which tsdav gives as text, as a number or as CDATA. */
export function xmlText(element: unknown): string {
	if (typeof element !== 'object') return String(element ?? '');
	return [(element as { _cdata?: string | string[] } | null)?._cdata ?? ''].flat().join('');
}

function readUrl(url: string | URL | undefined, caller: string): URL {
	const text = String(url ?? '').trim();
	const base = globalThis.location?.href;
	if (text && URL.canParse(text, base) && /^https?:$/.test(new URL(text, base).protocol))
		return new URL(text, base);
	throw new TypeError(
		`${caller} needs a url such as https://cloud.example.com/remote.php/dav/calendars/ada/work/, but got ${show(url && withoutSecrets(text))}`
	);
}

/** Adds the likely cause to a refusal. */
function explain(error: unknown, method: string): unknown {
	if (!(error instanceof RequestError)) return error;
	// HttpClient wraps any error from its `fetch` as a network error.
	if (error.cause instanceof RequestError) return error.cause;
	const isReadOnly = /PUT|DELETE/.test(method) && [403, 405].includes(error.status);
	const cause = isReadOnly ? 'The calendar is read-only for this user' : CAUSES[error.status];
	if (!cause) return error;
	const details = { body: error.body, cause: error };
	const explained = new RequestError(`${cause}: ${error.message}`, error.status, details);
	// `createHandler` passes a read-only error on to its client, and hides the others.
	return Object.assign(explained, { isReadOnly });
}
