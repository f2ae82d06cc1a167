import type { CalendarAdapter } from '../../core/adapter.js';
import { Problem } from '../problem.js';

/** What a path names: one event, the list, or another form of the list such as `events.ics`. */
export interface Route {
	id?: string;
	extension?: string;
}

/** Finds the route of a request; throws if there is none, or the adapter cannot serve its method. */
export function findRoute(
	method: string,
	pathname: string,
	basePath: string | undefined,
	adapter: CalendarAdapter<unknown>
): Route {
	const base =
		basePath === undefined ? undefined : `/${basePath}/`.replace(/\/+/g, '/').slice(0, -1);
	const found = /\/events(?:\.(ics|live)|\/([^/]+))?\/?$/.exec(pathname.slice(base?.length));
	if (!found || (base !== undefined && (found.index > 0 || !pathname.startsWith(base)))) {
		throw new Problem(
			404,
			'There is nothing at this path: use /events, /events/:id or /events.ics'
		);
	}
	const [, extension, id] = found;
	const allowed = (
		id
			? [adapter.updateEvent && 'PATCH', adapter.deleteEvent && 'DELETE']
			: ['GET', extension !== 'live' && 'HEAD', !extension && adapter.createEvent && 'POST']
	).filter(Boolean);
	if (!allowed.includes(method))
		throw new Problem(405, `${method} is not offered here`, {}, { allow: allowed.join(', ') });
	try {
		return { id: id && decodeURIComponent(id), extension };
	} catch {
		throw new Problem(400, 'The id in the path is not properly escaped');
	}
}
