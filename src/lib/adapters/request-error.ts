/** What is known of a failed request besides its status. */
interface RequestFailure {
	body?: unknown;
	serverMessage?: string;
	redirectedTo?: string;
	cause?: unknown;
}

/** A request that failed; `status` is the HTTP status, or 0 if no response came. */
export class RequestError extends Error {
	override readonly name = 'RequestError';
	readonly status: number;
	/** The response's body: parsed if it was JSON, else as text. */
	readonly body: unknown;
	/** The server's own reason as plain text, fit to show to a user. */
	readonly serverMessage: string | undefined;
	/** Where the request ended up, if it was sent away from the API, as to a login page. */
	readonly redirectedTo: string | undefined;

	constructor(message: string, status: number, failure: RequestFailure = {}) {
		super(message, failure);
		this.status = status;
		this.body = failure.body;
		this.serverMessage = failure.serverMessage;
		this.redirectedTo = failure.redirectedTo;
	}
}

const MAX_LENGTH = 300;
const MARKUP_OR_STACK = /^\s*(\{|\[\s*[{["\d\]])|<[!?/]|<[a-z]+(\s+[\w-]+=|\s*\/?>)|\n\s+at /i;

/** Finds the reason in an error response: a usual field of its JSON, or short plain text. */
export function findServerMessage(body: unknown, depth: number = 0): string | undefined {
	if (typeof body === 'string') {
		const text = body.trim().replace(/\s+/g, ' ');
		if (!text || MARKUP_OR_STACK.test(body)) return;
		if (text.length <= MAX_LENGTH) return text;
		return depth ? `${text.slice(0, MAX_LENGTH)}…` : undefined;
	}
	if (!body || typeof body !== 'object' || depth > 3) return;
	const { message, detail, error, errors, title, msg, loc } = body as Record<string, unknown>;
	for (const part of Array.isArray(body) ? body : [message, detail, error, errors, title, msg]) {
		const text = findServerMessage(part, depth + 1);
		// FastAPI names the field in `loc`.
		if (text) return Array.isArray(loc) ? `${loc.at(-1)}: ${text}` : text;
	}
	// Django and Rails list the reasons by field.
	for (const [field, reasons] of Array.isArray(body) ? [] : Object.entries(body)) {
		if (Array.isArray(reasons) && typeof reasons[0] === 'string')
			return findServerMessage(`${field}: ${reasons[0]}`, depth + 1);
	}
}
