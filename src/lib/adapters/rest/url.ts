import { show } from '../../core/errors.js';

/** The address of the events, or of one, under a base that may be relative or have a query. */
export function eventsUrl(baseUrl: string | URL, id?: string): string {
	// A URL drops these segments even when they are encoded, so the write would hit the whole list.
	if (id !== undefined && /^\.{0,2}$/.test(id)) {
		throw new RangeError(`The id ${show(id)} cannot be part of a URL`);
	}
	const [, path, query = ''] = /^([^?#]*)(\?[^#]+)?/.exec(String(baseUrl).trim()) as string[];
	const one = id === undefined ? '' : `/${encodeURIComponent(id)}`;
	return `${path.replace(/\/+$/, '')}/events${one}${query}`;
}

/** Adds parameters to an address that may be relative; a list repeats its name. */
export function withQuery(
	url: string,
	parameters: Record<string, string | readonly string[] | undefined>
): string {
	const query = new URLSearchParams();
	for (const name in parameters)
		for (const value of [parameters[name] ?? []].flat()) query.append(name, value);
	return `${query}` ? `${url}${url.includes('?') ? '&' : '?'}${query}` : url;
}

/** The id of the event that an address names, if it names one. */
export function idInUrl(url: string | null): string | undefined {
	const id = /\/events\/([^/?#]+)\/?$/.exec(url?.replace(/[?#].*/, '') ?? '')?.[1];
	try {
		return id && decodeURIComponent(id);
	} catch {
		return id;
	}
}
