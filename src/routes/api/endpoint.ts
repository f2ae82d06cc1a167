import { isHttpError, json, type RequestEvent, type RequestHandler } from '@sveltejs/kit';
import { ConcurrencyError, EventInputError, RuleViolationError } from 'daytide/core';

/** A route's handler whose refusals have a `detail`, like those of `createHandler`. */
export function endpoint(answer: (event: RequestEvent) => Promise<Response>): RequestHandler {
	return async (event) => {
		try {
			return await answer(event);
		} catch (thrown) {
			const status = statusOf(thrown);
			// SvelteKit logs any other failure, and tells the client nothing of it.
			if (!status) throw thrown;
			const { message: detail } = isHttpError(thrown) ? thrown.body : (thrown as Error);
			const headers = { 'Content-Type': 'application/problem+json' };
			return json({ status, detail }, { status, headers });
		}
	};
}

function statusOf(thrown: unknown): number | undefined {
	if (isHttpError(thrown)) return thrown.status;
	if (thrown instanceof EventInputError) return 400;
	if (thrown instanceof ConcurrencyError) return 412;
	// What a broken rule has thrown is not for the client.
	if (thrown instanceof RuleViolationError)
		return thrown.violations.some(({ cause }) => cause) ? undefined : 422;
	// Stores throw 404 for an unknown id, and 409 for a step that is not allowed.
	return [404, 409].find((status) => status === (thrown as { status?: number })?.status);
}
