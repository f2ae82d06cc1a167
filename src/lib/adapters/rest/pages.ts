import { withoutSecrets, type HttpClient } from '../request.js';
import { RequestError } from '../request-error.js';
import { requestJson, type JsonResponse } from './request.js';

const MAX_PAGES = 100;
/** Stands in for the origin of a relative address on a server. */
const OWN_ORIGIN = 'http://own.invalid';

/** Loads a list and the further pages that it links to, and returns the body of each. */
export async function loadPages(
	client: HttpClient,
	firstUrl: string,
	signal: AbortSignal | undefined
): Promise<unknown[]> {
	const pages: unknown[] = [];
	let url = firstUrl;
	let base: URL | undefined;
	while (pages.length < MAX_PAGES) {
		const response = await requestJson(client, { method: 'GET', url, signal });
		pages.push(response.data);
		const address = findNextAddress(response);
		if (!address) return pages;

		base ??= new URL(firstUrl, globalThis.location?.href ?? (response.url || OWN_ORIGIN));
		const next = new URL(address, response.url || new URL(url, base));
		// The query of `baseUrl` may hold a key or a filter, which links often leave out.
		for (const name of new Set(base.searchParams.keys())) {
			if (name === 'start' || name === 'end' || next.searchParams.has(name)) continue;
			for (const value of base.searchParams.getAll(name)) next.searchParams.append(name, value);
		}
		if (base.origin === OWN_ORIGIN) url = next.pathname.replace(/^\/+/, '/') + next.search;
		else if (next.origin === base.origin) url = next.href;
		else
			fail(
				firstUrl,
				`continues on another origin, ${next.origin}, which must not get your headers`
			);
	}
	return fail(firstUrl, `has more than ${MAX_PAGES} pages: ask the server for larger ones`);
}

function findNextAddress({ headers, data }: JsonResponse): string | undefined {
	const link = /<([^>]*)>[^<]*?;\s*rel\s*=\s*("([^"]*\s)?)?next(?![\w-])/i.exec(
		headers.get('Link') ?? ''
	);
	if (link) return link[1];
	const body = Object(data);
	const holders = [body, body.links, body._links, body.meta, body.paging, body.pagination];
	return [...holders.map((holder) => holder?.next), body.next_page_url, body['@odata.nextLink']]
		.map((next) => next?.href ?? next)
		.find((next) => typeof next === 'string' && /^https?:|^\.*\/|\?/i.test(next));
}

function fail(url: string, problem: string): never {
	throw new RequestError(`The list at ${withoutSecrets(url)} ${problem}`, 200);
}
