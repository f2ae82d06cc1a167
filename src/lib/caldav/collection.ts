import { createObject, davRequest, deleteObject, updateObject } from 'tsdav';
import { statusOf } from '../core/errors.js';
import { hashText } from '../ical/format/ical-data.js';
import { dateTimeText } from '../ical/format/serialize.js';
import { xmlText, type Connection } from './connection.js';

/** One file of a collection: an event, or a series with its changed occurrences. */
export interface Resource {
	url: string;
	/** Empty if the server gives none. */
	etag: string;
	text: string;
}

const NAMESPACES = { 'xmlns:c': 'urn:ietf:params:xml:ns:caldav', 'xmlns:d': 'DAV:' };
const CONTENT_TYPE = { 'Content-Type': 'text/calendar; charset=utf-8' };
const YEAR_2 = -62_104_060_800_000;

/** The requests of RFC 4791 for one calendar collection. */
export class Collection {
	readonly url: string;
	readonly #connection: Connection;

	constructor(connection: Connection) {
		const url = new URL(connection.url);
		url.pathname = url.pathname.replace(/\/?$/, '/');
		this.url = url.href;
		this.#connection = connection;
	}

	/** The address for a new resource, which is named after its UID where that makes a safe name. */
	urlFor(uid: string): string {
		const name = /^\w[\w@.-]{0,199}$/.test(uid) ? uid : digest(uid);
		return new URL(`${name}.ics`, this.url).href;
	}

	/** The resources with an occurrence between two instants. */
	between(from: number, to: number, signal?: AbortSignal): Promise<Resource[]> {
		const [start, end] = [from, to].map((at) => `${dateTimeText(Math.max(at, YEAR_2))}Z`);
		return this.#query({ 'time-range': { _attributes: { start, end } } }, signal);
	}

	/** The resources whose UID contains a text. */
	withUid(text: string): Promise<Resource[]> {
		const match = { _attributes: { collation: 'i;octet' }, _text: text };
		return this.#query({ 'prop-filter': { _attributes: { name: 'UID' }, 'text-match': match } });
	}

	/** The resources at some addresses. A GET would do, but a compressing proxy changes its ETag. */
	at(urls: string[]): Promise<Resource[]> {
		return this.#report('calendar-multiget', {
			'd:href': urls.map((url) => new URL(url).pathname)
		});
	}

	/**
	 * Replaces a resource if its ETag matches, or creates it if `etag` is undefined. Returns the new
	 * ETag, if the server sends one.
	 */
	async put(url: string, data: string, etag: string | undefined): Promise<string | undefined> {
		const { fetch } = this.#connection;
		const { headers } = await (etag === undefined
			? createObject({ url, data, fetch, headers: { ...CONTENT_TYPE, 'If-None-Match': '*' } })
			: updateObject({ url, data, fetch, etag, headers: CONTENT_TYPE }));
		// A weak ETag means that the server, or a proxy, has changed something.
		return /^".*/.exec(headers.get('ETag') ?? '')?.[0];
	}

	/** Deletes a resource if it still has its ETag, unless it is gone already. */
	async delete({ url, etag }: Resource): Promise<void> {
		await deleteObject({ url, etag, fetch: this.#connection.fetch }).catch((error: unknown) => {
			if (statusOf(error) !== 404) throw error;
		});
	}

	#query(condition: object, signal?: AbortSignal): Promise<Resource[]> {
		const events = { _attributes: { name: 'VEVENT' }, ...condition };
		const filter = { 'comp-filter': { _attributes: { name: 'VCALENDAR' }, 'comp-filter': events } };
		return this.#report('calendar-query', { filter }, signal);
	}

	async #report(name: string, content: object, signal?: AbortSignal): Promise<Resource[]> {
		const prop = { 'd:getetag': {}, 'calendar-data': {} };
		const body = { [name]: { _attributes: NAMESPACES, 'd:prop': prop, ...content } };
		const replies = await davRequest({
			url: this.url,
			init: { method: 'REPORT', namespace: 'c', headers: { Depth: '1' }, body },
			fetchOptions: { signal },
			fetch: this.#connection.fetch
		});
		return this.#connection.entriesOf(replies).flatMap(({ href, props }) => {
			const text = xmlText(props?.calendarData);
			return text
				? {
						url: this.#connection.resolve(xmlText(href), this.url),
						etag: xmlText(props?.getetag),
						text
					}
				: [];
		});
	}
}

/** A hash of a text that is long enough to serve as a name. */
export function digest(text: string): string {
	return [1, 2, 3, 4]
		.map((salt) =>
			hashText(text, hashText(`${salt}`))
				.toString(16)
				.padStart(8, '0')
		)
		.join('');
}
