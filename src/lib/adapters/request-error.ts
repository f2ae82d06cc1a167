/** A request that failed; `status` is the HTTP status, or 0 when no answer came. */
export class RequestError extends Error {
	override readonly name = 'RequestError';
	readonly status: number;
	/** The reply: parsed if it was JSON, else as text. */
	readonly body: unknown;

	constructor(message: string, status: number, options?: { body?: unknown; cause?: unknown }) {
		super(message, options);
		this.status = status;
		this.body = options?.body;
	}
}

const MAX_MESSAGE = 300;

/** What a failed reply says in words, if it is JSON with a usual field or short plain text. */
export function serverMessage(body: unknown, depth: number = 0): string | undefined {
	if (typeof body === 'string') {
		const text = body.trim().replace(/\s+/g, ' ');
		if (!text || (!depth && (text.length > MAX_MESSAGE || /^[<{]/.test(text)))) return;
		return text.length > MAX_MESSAGE ? `${text.slice(0, MAX_MESSAGE)}…` : text;
	}
	if (!body || typeof body !== 'object' || depth > 3) return;
	const { message, error, detail, errors, title, msg, loc } = body as Record<string, unknown>;
	for (const part of Array.isArray(body) ? body : [message, error, detail, errors, title, msg]) {
		const text = serverMessage(part, depth + 1);
		if (text) return Array.isArray(loc) ? `${loc.at(-1)}: ${text}` : text;
	}
	// Django and Rails list the reasons by field.
	const [field, reasons] =
		Object.entries(body).find(
			([, value]) => Array.isArray(value) && typeof value[0] === 'string'
		) ?? [];
	if (field && !Array.isArray(body)) return serverMessage(`${field}: ${reasons[0]}`, depth + 1);
}
