import { error } from '@sveltejs/kit';

const MAX_KEY = 255;

/** A request's body as a JSON object. SvelteKit limits its size. */
export async function readJson(request: Request): Promise<Record<string, unknown>> {
	// A cross-site form can send other content types without a preflight.
	if (!/^application\/json\s*(;|$)/i.test(request.headers.get('Content-Type') ?? ''))
		error(415, 'Send the body as application/json');
	const bytes = await request
		.arrayBuffer()
		.catch(({ status }: { status?: number }) =>
			status === 413 ? error(413, 'The body is too large') : error(400, 'The body was cut off')
		);
	let body: unknown;
	try {
		// `request.json()` would turn the letters of another encoding into question marks.
		body = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
	} catch {
		error(400, 'The body is not JSON in UTF-8');
	}
	if (!body || typeof body !== 'object' || Array.isArray(body))
		error(400, 'The body is not a JSON object');
	return body as Record<string, unknown>;
}

/** The version in `If-Match`, if the request has one. */
export function readVersion({ headers }: Request): number | undefined {
	const match = headers.get('If-Match') ?? '*';
	if (match === '*') return;
	const version = /^(?:W\/)?"?(\d{1,15})"?$/.exec(match)?.[1];
	return +(version ?? error(400, 'If-Match is not a version such as "3"'));
}

/** The `Idempotency-Key`, if the request has one. */
export function readKey({ headers }: Request): string | undefined {
	const key = headers.get('Idempotency-Key')?.replace(/^"(.*)"$/, '$1') || undefined;
	if (key && key.length > MAX_KEY) error(400, `Idempotency-Key is over ${MAX_KEY} characters`);
	return key;
}
