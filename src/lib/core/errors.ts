/** An event that cannot be read, with its id and the field at fault. */
export class EventInputError extends Error {
	override readonly name = 'EventInputError';
	readonly eventId: string | undefined;
	readonly field: string;

	constructor(eventId: string | undefined, field: string, problem: string) {
		super(`Event ${eventId === undefined ? 'without an id' : show(eventId)}: ${field} ${problem}`);
		this.eventId = eventId;
		this.field = field;
	}
}

/** Converts a value that an option or a callback has thrown to an `Error`. */
export function toPlainError(thrown: unknown): Error {
	return thrown instanceof Error ? thrown : new Error((thrown as Error)?.message ?? thrown);
}

/** Converts a value that a request has thrown to an `Error`, with the server's status and words. */
export function toError(thrown: unknown): Error {
	if (thrown instanceof Error) return thrown;
	const status = statusOf(thrown);
	const words = wordsIn(thrown);
	const error = new Error(words ?? (status ? `Status ${status}` : String(thrown)), {
		cause: thrown
	});
	// A status alone says nothing to a user, so the name marks the message as technical.
	return Object.assign(error, status && { status }, status && !words && { name: 'RequestError' });
}

/** Finds the message in a thrown value that is not an `Error`. SvelteKit nests it in `body`, `error` or `data`. */
export function wordsIn(thrown: unknown): string | undefined {
	const { message, body, error, data } = Object(thrown);
	return [thrown, message, body?.message, error?.message, data, data?.message, data?.error].find(
		(text) => typeof text === 'string'
	);
}

/** Whether a thrown value is an error of this name. Unlike `instanceof`, it holds across bundles. */
export function isNamed(thrown: unknown, name: `${string}Error`): boolean {
	return (thrown as Error | null | undefined)?.name === name;
}

/** The HTTP status that a thrown value carries, or 0. */
export function statusOf(thrown: unknown): number {
	return (thrown as { status?: number } | null | undefined)?.status ?? 0;
}

/** Whether a request failed because its user is signed out or has lost access. */
export function isAccessDenied(thrown: unknown): boolean {
	const status = statusOf(thrown);
	return status === 401 || status === 403 || !!(thrown as { redirectedTo?: string })?.redirectedTo;
}

/** Formats a value for an error message. */
export function show(value: unknown): string {
	if (typeof value === 'string') return `"${value.length > 80 ? `${value.slice(0, 80)}…` : value}"`;
	if (Array.isArray(value)) return 'a list';
	return value && typeof value === 'object' && !(value instanceof Date)
		? 'an object'
		: String(value);
}

/** A load failed because the network is down. Events from an earlier load are still shown. */
export class OfflineError extends Error {
	override readonly name = 'OfflineError';
}

/** A write that was based on a version which someone else has since replaced. */
export class ConcurrencyError extends Error {
	override readonly name = 'ConcurrencyError';
}

/** The error for a request that the stored events do not allow; a server answers it with that status. */
export function refusal(message: string, status: 404 | 409): RangeError {
	return Object.assign(new RangeError(message), { status });
}

/** The error for a write to an event that is not there. */
export function notFound(action: string, id: string): RangeError {
	return refusal(`Cannot ${action} event ${show(id)}: not found`, 404);
}
