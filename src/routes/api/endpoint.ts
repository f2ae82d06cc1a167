import type { RequestEvent, RequestHandler } from '@sveltejs/kit';
import { problemOf } from '$lib/server/problem.js';

/** A route's handler whose refusals and failures read like those of `createHandler`. */
export function endpoint(answer: (event: RequestEvent) => Promise<Response>): RequestHandler {
	return async (event) => {
		try {
			return await answer(event);
		} catch (thrown) {
			return problemOf(thrown, console.error).toResponse();
		}
	};
}
