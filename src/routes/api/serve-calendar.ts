import { json, type RequestEvent } from '@sveltejs/kit';
import { notFound } from '$lib/core/errors.js';
import { readBody, readConditions } from '$lib/server/read-request.js';
import type { CalendarAdapter } from 'daytide/core';
import type { HistoryStore } from 'daytide/history';
import { createHandler } from 'daytide/server';

/** What is served, and the name under which its changes go into the history. */
export interface ServedCalendar {
	adapter: CalendarAdapter;
	history: HistoryStore;
	caller: string;
	timezone: string;
	basePath: string;
}

/** Answers with `createHandler`, and adds `GET /events/:id/history` and `POST /events/:id/undo`. */
export async function serveCalendar(
	{ request, params }: RequestEvent,
	{ adapter, history, caller, timezone, basePath }: ServedCalendar
): Promise<Response> {
	const [, id, extra] = /^events\/(.+)\/(history|undo)$/.exec(params.path ?? '') ?? [];
	if (extra === 'history' && request.method === 'GET') {
		const entries = await history.getHistory(id);
		if (!entries.length) throw notFound('read', id);
		return json(entries, { headers: { 'Cache-Control': 'no-store' } });
	}
	if (extra === 'undo' && request.method === 'POST') {
		// Asking for JSON keeps out the forms of other sites.
		await readBody(request);
		await history.undo(id, { ...readConditions(request), caller });
		return new Response(null, { status: 204 });
	}
	// The cookie has chosen the calendar, and whoever holds it may do anything there.
	return createHandler({ adapter, basePath, timezone, authorize: () => caller })(request);
}
