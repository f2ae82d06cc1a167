import { json } from '@sveltejs/kit';
import { endpoint, fieldsOf } from '../../endpoint.js';
import type { RequestHandler } from './$types.js';

/** Changes some fields of an event. */
export const PATCH: RequestHandler = endpoint(async (calendar, { params, request }) =>
	json(calendar.update(params.id, await fieldsOf(request)))
);

/** Removes an event. */
export const DELETE: RequestHandler = endpoint((calendar, { params }) => {
	calendar.remove(params.id);
	return new Response(null, { status: 204 });
});
