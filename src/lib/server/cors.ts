import { show } from '../core/errors.js';

/** Which other sites may call a handler from a browser. */
export interface CorsOptions {
	/** Such as `['https://example.com']`, or `'*'` for any. */
	origins: readonly string[] | '*';
	/** Lets the listed origins send cookies; off by default. */
	credentials?: boolean;
}

type Handler = (request: Request) => Promise<Response>;

/** Answers preflights for a handler, and lets the allowed origins read its responses. */
export function withCors(handle: Handler, options: CorsOptions | undefined): Handler {
	if (!options) return handle;
	const origins = [options.origins].flat().map(readOrigin);
	const allowsAny = origins.includes('*');
	if (allowsAny && options.credentials)
		throw new TypeError('cors.credentials needs a list of origins, not "*"');

	return async (request) => {
		const isPreflight =
			request.method === 'OPTIONS' && request.headers.has('access-control-request-method');
		// A preflight carries no credentials, so it cannot be authorized.
		const inner = isPreflight ? new Response(null, { status: 204 }) : await handle(request);
		// The headers of a response from `fetch` or `Response.redirect` cannot be changed.
		const response = new Response(inner.body, inner);
		const { headers } = response;
		headers.append('vary', 'Origin');
		const origin = request.headers.get('origin') ?? '';
		if (!allowsAny && !origins.includes(origin)) return response;

		headers.set('access-control-allow-origin', allowsAny ? '*' : origin);
		if (options.credentials) headers.set('access-control-allow-credentials', 'true');
		if (isPreflight) {
			const requested = request.headers.get('access-control-request-headers');
			if (requested) headers.set('access-control-allow-headers', requested);
			headers.set('access-control-allow-methods', 'GET, HEAD, POST, PATCH, DELETE');
			headers.set('access-control-max-age', '7200');
		} else headers.set('access-control-expose-headers', 'ETag, Retry-After, WWW-Authenticate');
		return response;
	};
}

function readOrigin(value: unknown): string {
	const text = String(value).trim();
	if (text === '*') return text;
	// Sandboxed pages and files all have the origin "null", so it must never be allowed by name.
	const origin = URL.canParse(text) ? new URL(text).origin : 'null';
	if (origin !== 'null' && !origin.includes('*')) return origin;
	// The schemes of apps, such as capacitor:, have no origin in the URL standard.
	if (/^(?!file:)[a-z][a-z\d+.-]*:\/\/[\w.:-]+$/.test(text)) return text;
	throw new TypeError(
		`cors.origins has ${show(value)}, not an origin such as "https://example.com"`
	);
}
