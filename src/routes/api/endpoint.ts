import { error, isHttpError, json, type RequestEvent } from '@sveltejs/kit';
import { EventInputError, type EventInput } from 'daytide/core';
import type { DemoCalendar } from './demo-calendar.js';
import { calendarOf } from './visitors.js';

/** Makes a route's handler that works on the visitor's calendar, and refuses bad input in JSON. */
export function endpoint<Event extends RequestEvent>(
	answer: (calendar: DemoCalendar, event: Event) => Response | Promise<Response>
): (event: Event) => Promise<Response> {
	return async (event) => {
		event.setHeaders({ 'Cache-Control': 'no-store' });
		try {
			return await answer(calendarOf(event), event);
		} catch (thrown) {
			if (isHttpError(thrown)) return json(thrown.body, { status: thrown.status });
			if (!(thrown instanceof EventInputError || thrown instanceof RangeError)) throw thrown;
			return json({ message: thrown.message }, { status: 400 });
		}
	};
}

/** The JSON object in a request, whose fields are checked when it is read as an event. */
export async function fieldsOf(request: Request): Promise<EventInput> {
	if (!/^application\/([\w-]+\+)?json\b/i.test(request.headers.get('Content-Type') ?? '')) {
		error(415, 'Send the event as application/json');
	}
	const fields: unknown = await request.json().catch((thrown: Error) => {
		// The Node adapter stops reading at its BODY_SIZE_LIMIT.
		if ('status' in thrown && thrown.status === 413) error(413, 'The body is too large');
		error(400, `The body is not JSON: ${thrown.message}`);
	});
	if (!fields || typeof fields !== 'object' || Array.isArray(fields)) {
		error(400, "The body must be an object with an event's fields");
	}
	return fields as EventInput;
}
