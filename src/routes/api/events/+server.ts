import { error, json } from '@sveltejs/kit';
import { readInstant } from '$lib/core/read-time.js';
import { endpoint, fieldsOf } from '../endpoint.js';
import type { RequestHandler } from './$types.js';

/** Lists the events between `start` and `end`. */
export const GET: RequestHandler = endpoint((calendar, { url }) => {
	const [start, end] = ['start', 'end'].map(
		(name) => new Date(readInstant(url.searchParams.get(name), calendar.zone, name))
	);
	if (end < start) error(400, 'end is before start');
	return json(calendar.list({ start, end }));
});

/** Adds an event. */
export const POST: RequestHandler = endpoint(async (calendar, { request }) =>
	json(calendar.create(await fieldsOf(request)), { status: 201 })
);
