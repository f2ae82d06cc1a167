import type { WriteOptions } from '../core/adapter.js';
import { DAY_MS } from '../core/day.js';
import { show, statusOf, toError } from '../core/errors.js';
import type { DateRange } from '../core/event.js';
import { instantOf, readMoment } from '../core/read-time.js';
import type { Zone } from '../core/zone.js';
import { Problem } from './problem.js';

const MAX_BODY_BYTES = 1_000_000;
const MAX_DEPTH = 32;
const MAX_KEY_LENGTH = 255;
// Five years with two leap days, and one more for a change of the clocks.
const MAX_RANGE_MS = (5 * 365 + 2) * DAY_MS + DAY_MS / 12;

/** Reads the range that a request asks for; `fallback` supplies an end that it leaves out. */
export function readRange({ searchParams }: URL, zone: Zone, fallback?: DateRange): DateRange {
	const [start, end] = (['start', 'end'] as const).map((name) => {
		// A "+" that was not escaped arrives as a space.
		const text = searchParams.get(name)?.replace(/(T[\d:.]+) (\d\d:?\d\d)$/i, '$1+$2');
		try {
			return new Date(instantOf(readMoment(text || fallback?.[name]), zone));
		} catch (thrown) {
			throw new Problem(400, `The parameter ${name} ${toError(thrown).message}`);
		}
	});
	if (end < start) throw new Problem(400, 'The range ends before it starts');
	if (+end - +start > MAX_RANGE_MS)
		throw new Problem(400, 'The range is over the limit of five years');
	return { start, end };
}

/** Reads a write's options from `If-Match` and the query string. */
export function readWriteOptions({ headers }: Request, { searchParams }: URL): WriteOptions {
	const match = headers.get('if-match') ?? '*';
	const version = /^(?:W\/)?"?(\d{1,15})"?$/.exec(match)?.[1];
	if (!version && match !== '*')
		throw new Problem(400, `If-Match is ${show(match)}, not a version such as "3"`);
	return {
		expectedVersion: version ? +version : undefined,
		splitFrom: searchParams.get('splitFrom') || undefined,
		continuedBy: searchParams.get('continuedBy') || undefined,
		overrideKeys: searchParams.has('overrideKeys') ? searchParams.getAll('overrideKeys') : undefined
	};
}

/** Reads the `Idempotency-Key` of a request, if it has one. */
export function readIdempotencyKey({ headers }: Request): string | undefined {
	const key = headers.get('idempotency-key')?.replace(/^"(.*)"$/, '$1') || undefined;
	if (key && key.length > MAX_KEY_LENGTH)
		throw new Problem(400, `Idempotency-Key is over ${MAX_KEY_LENGTH} characters`);
	return key;
}

/** Reads a request's body as a JSON object, and stops as soon as it is too large. */
export async function readBody(
	request: Request,
	maxBytes: number = MAX_BODY_BYTES
): Promise<Record<string, unknown>> {
	const type = request.headers.get('content-type') ?? '';
	// A cross-site form can send other content types without a preflight.
	if (!/^\s*application\/([\w.-]+\+)?json\s*(;|$)/i.test(type)) {
		throw new Problem(
			415,
			`The body is ${type ? show(type) : 'of no type'}: send application/json`
		);
	}
	if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge(maxBytes);
	let body: unknown;
	try {
		const bytes = await new Response(request.body?.pipeThrough(limitSize(maxBytes))).arrayBuffer();
		// `request.json()` would store the letters of another encoding as question marks.
		body = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
	} catch (thrown) {
		if (thrown instanceof Problem) throw thrown;
		// The server in front may have a lower limit of its own.
		if (statusOf(thrown) === 413) throw new Problem(413, 'The body is too large');
		throw new Problem(400, `The body is not JSON in UTF-8: ${toError(thrown).message}`);
	}
	if (!body || typeof body !== 'object' || Array.isArray(body)) {
		throw new Problem(400, `The body is ${show(body)}, not an object`);
	}
	checkShape(body, 0);
	return body as Record<string, unknown>;
}

function limitSize(maxBytes: number): TransformStream<Uint8Array, Uint8Array> {
	let size = 0;
	return new TransformStream({
		transform(chunk, controller): void {
			if ((size += chunk.length) > maxBytes) throw tooLarge(maxBytes);
			controller.enqueue(chunk);
		}
	});
}

function tooLarge(maxBytes: number): Problem {
	return new Problem(
		413,
		`The body is over the limit of ${maxBytes < 1e6 ? `${maxBytes / 1000} kB` : `${maxBytes / 1e6} MB`}`
	);
}

function checkShape(value: unknown, depth: number): void {
	if (!value || typeof value !== 'object') return;
	if (depth > MAX_DEPTH) throw new Problem(400, `The body is nested over ${MAX_DEPTH} levels deep`);
	if (Object.hasOwn(value, '__proto__'))
		throw new Problem(400, 'The body has a field named __proto__');
	for (const inner of Object.values(value)) checkShape(inner, depth + 1);
}
