import { error, json, type RequestEvent } from '@sveltejs/kit';
import type { CalendarAdapter } from 'daytide/core';
import type { HistoryStore } from 'daytide/history';
import { createHandler } from 'daytide/server';
import { readJson, readKey, readVersion } from './read-request.js';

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
		if (!entries.length) error(404, 'There is no such event');
		return json(entries, { headers: { 'Cache-Control': 'no-store' } });
	}
	if (extra === 'undo' && request.method === 'POST') {
		// Requiring JSON blocks cross-site form posts.
		await readJson(request);
		await history.undo(id, {
			expectedVersion: readVersion(request),
			commandId: readKey(request),
			caller
		});
		return new Response(null, { status: 204 });
	}
	// The cookie has chosen the calendar, and whoever holds it may do anything there.
	return createHandler({ adapter, basePath, timezone, authorize: () => caller })(request);
}
