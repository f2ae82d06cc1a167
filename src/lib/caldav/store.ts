import { ConcurrencyError, show, statusOf } from '../core/errors.js';
import type { Span } from '../core/span.js';
import { DAY_MS } from '../core/day.js';
import type { Zone } from '../core/zone.js';
import { ZoneMatcher } from '../ical/zones/matcher.js';
import { hasMark, readObject, type CalendarObject } from './calendar-object.js';
import type { Collection, Resource } from './collection.js';

const MAX_REMEMBERED = 20_000;

/** Loads, finds and saves the calendar objects of a collection, and remembers where it saw each event. */
export class ObjectStore {
	readonly #collection: Collection;
	readonly #seen = new Map<string, { url: string; version: number }>();

	constructor(collection: Collection) {
		this.#collection = collection;
	}

	/** The objects that may have an event in a span. */
	async load({ from, to }: Span, zone: Zone, signal?: AbortSignal): Promise<CalendarObject[]> {
		// The server puts all-day and floating events in a zone of its own, up to a day away.
		return this.#read(await this.#collection.between(from - DAY_MS, to + DAY_MS, signal), zone);
	}

	/** The version with which an event was last loaded or saved. */
	versionSeen(id: string): number | undefined {
		return this.#seen.get(id)?.version;
	}

	/** The object that holds an event or has a UID, as it is now. */
	async find(id: string, zone: Zone): Promise<CalendarObject | undefined> {
		const among = (resources: Resource[]): CalendarObject | undefined =>
			this.#read(resources, zone).find(({ events }) =>
				events.some((event) => event.id === id || event.ical?.uid === id)
			);
		// A search by UID makes some servers read every file, so the likely address comes first.
		const likely = this.#seen.get(id)?.url ?? this.#collection.urlFor(id);
		const uid = id.replace(/[@~]\d{4}-\d\d-\d\d.*/, '');
		return among(await this.#collection.at([likely])) ?? among(await this.#collection.withUid(uid));
	}

	/** Stores a text with a write's mark, as a new object or in place of `before`. */
	async save(
		{ text, uid }: { text: string; uid: string },
		before: Resource | undefined,
		mark: string,
		zone: Zone
	): Promise<CalendarObject> {
		const url = before?.url ?? this.#collection.urlFor(uid);
		let etag: string | undefined;
		try {
			etag = await this.#collection.put(url, text, before?.etag);
		} catch (error) {
			const stored = mayHaveArrived(error) ? await this.#peek(url, zone) : undefined;
			if (stored && hasMark(stored, mark)) return stored;
			throw before ? asConflict(error, uid) : error;
		}
		// With no ETag in its reply, the server has stored something other than the text.
		const stored = etag ? undefined : await this.#peek(url, zone);
		return stored || this.#read([{ url, etag: etag ?? '', text }], zone)[0];
	}

	/** Deletes an object, unless it has changed since it was read. */
	async delete(object: CalendarObject, zone: Zone): Promise<void> {
		try {
			await this.#collection.delete(object);
		} catch (error) {
			const isGone = mayHaveArrived(error) && (await this.#peek(object.url, zone)) === null;
			if (!isGone) throw asConflict(error, object.events[0].id);
		}
	}

	/** The object at an address: `null` if there is none, and `undefined` if the server does not say. */
	#peek(url: string, zone: Zone): Promise<CalendarObject | null | undefined> {
		return this.#collection.at([url]).then(
			(resources) => this.#read(resources, zone)[0] ?? null,
			() => undefined
		);
	}

	#read(resources: Resource[], zone: Zone): CalendarObject[] {
		const matcher = new ZoneMatcher();
		const objects = resources.map((resource) => readObject(resource, zone, matcher));
		for (const object of objects) {
			for (const { id } of object.events) {
				this.#seen.delete(id);
				this.#seen.set(id, { url: object.url, version: object.version });
			}
		}
		for (const id of this.#seen.keys()) {
			if (this.#seen.size <= MAX_REMEMBERED) break;
			this.#seen.delete(id);
		}
		return objects;
	}
}

/** The error for a write that was based on an earlier state of an event. */
export function changedMeanwhile(id: string, cause?: unknown): ConcurrencyError {
	return new ConcurrencyError(
		`Event ${show(id)} has been changed on the CalDAV server since it was loaded`,
		{ cause }
	);
}

/** Whether a failed write may have been stored, now or by an earlier attempt. */
function mayHaveArrived(error: unknown): boolean {
	const status = statusOf(error);
	return status === 0 || status === 412 || status >= 500;
}

function asConflict(error: unknown, id: string): unknown {
	return statusOf(error) === 412 ? changedMeanwhile(id, error) : error;
}
