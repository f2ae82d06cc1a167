import { show } from '../core/errors.js';
import type { DateRange } from '../core/event.js';

/** The address of the events, or of one, under a base that may be relative or have a query. */
export function eventsUrl(baseUrl: string | URL, id?: string): string {
	// A URL resolves these away, even when encoded, and the write would hit the whole list.
	if (id !== undefined && /^\.{0,2}$/.test(id)) {
		throw new RangeError(`The id ${show(id)} cannot be part of a URL`);
	}
	const [, path, query = ''] = /^([^?#]*)(\?[^#]+)?/.exec(String(baseUrl).trim()) as string[];
	const one = id === undefined ? '' : `/${encodeURIComponent(id)}`;
	return `${path.replace(/\/+$/, '')}/events${one}${query}`;
}

/** The address of the events in a range, whose ends are written in UTC. */
export function rangeUrl(baseUrl: string | URL, { start, end }: DateRange): string {
	const url = eventsUrl(baseUrl);
	const query = new URLSearchParams({
		start: new Date(+start).toISOString(),
		end: new Date(+end).toISOString()
	});
	return `${url}${url.includes('?') ? '&' : '?'}${query}`;
}
