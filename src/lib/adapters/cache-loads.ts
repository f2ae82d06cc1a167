import type { FetchOptions } from '../core/adapter.js';
import { sameValue } from '../core/equality.js';
import { EventInputError, isAccessDenied, OfflineError, toError } from '../core/errors.js';
import type { DateRange, TimelineEvent } from '../core/event.js';
import { Listeners } from '../core/listeners.js';
import { spanOf } from '../core/span.js';
import { getZone } from '../core/zone.js';
import { reporterOf } from './built-in.js';
import { answered, recall, type Recalled, type Revision } from './cache-answers.js';
import { AnswerStore } from './cache-storage.js';
import type { Source } from './source.js';

/** How a load ended: with no `events`, the last fault is why. */
interface Outcome<T> {
	events?: TimelineEvent<T>[];
	faults: Error[];
}

// How long storage may hold up a load that it might spare, and the report of one that failed.
const WAIT_TO_LOAD_MS = 500;
const WAIT_TO_FAIL_MS = 3000;
const MAX_ASKED = 1000;

/** Decides for each load whether the stored answers or the source reply, and keeps the two in step. */
export class CachedLoads<T> {
	readonly changes = new Listeners();
	readonly #source: Source<T>;
	readonly #store: AnswerStore;
	readonly #ttl: number;
	/** The latest request for each range; asking again is a refresh, which goes to the source. */
	readonly #asked = new Map<string, { replied: boolean }>();
	/** Loads that ended behind, for the refresh that telling of them sets off. */
	readonly #arrived = new Map<string, Outcome<T>>();
	/** For each load in flight, oldest first, the revisions that are newer than its answer. */
	readonly #flights = new Set<Revision[]>();
	#revisions = 0;

	constructor(source: Source<T>, name: string, ttl: number) {
		this.#source = source;
		this.#store = new AnswerStore(name);
		this.#ttl = ttl;
	}

	/** What is in memory of a range. */
	recall(range: DateRange, options?: FetchOptions): Recalled<T> | undefined {
		const zone = getZone(options?.timezone);
		return recall(this.#store.answers, spanOf(range, zone), zone);
	}

	/** Takes in a write, or word that the source has changed. */
	revise(revision: Revision): void {
		this.#revisions++;
		this.#arrived.clear();
		for (const newer of this.#flights) newer.push(revision);
		this.#store.revise(revision);
	}

	/** Drops all that is stored, and the answers of the loads in flight. */
	clear(): void {
		this.revise(() => []);
	}

	async fetch(range: DateRange, options?: FetchOptions): Promise<TimelineEvent<T>[]> {
		const zone = getZone(options?.timezone);
		const { from, to } = spanOf(range, zone);
		const key = `${from} ${to} ${zone.name}`;
		const arrived = this.#arrived.get(key);
		if (arrived) return this.#reply(arrived, range, options);

		const opened = this.#store.open();
		const before = this.#asked.get(key);
		const request = { replied: !!before?.replied };
		this.#asked.delete(key);
		this.#asked.set(key, request);
		if (this.#asked.size > MAX_ASKED) this.#asked.delete([...this.#asked.keys()][0]);
		if (request.replied) return this.#reply(await this.#load(range, options), range, options);

		if (this.#ttl && !before) {
			await within(WAIT_TO_LOAD_MS, opened);
			options?.signal?.throwIfAborted();
			const { whole, events = [] } = this.recall(range, options) ?? {};
			const age = whole?.at && whole.timezone === zone.name ? Date.now() - whole.at : -1;
			request.replied = age >= 0 && age < this.#ttl;
			if (request.replied) return events;
		}

		const revisions = this.#revisions;
		const loading = this.#load(range, options);
		const early = await Promise.race([opened, loading]);
		const kept = early ? undefined : this.recall(range, options);
		request.replied = !options?.signal?.aborted;
		if (!kept?.whole) return this.#reply(await loading, range, options);

		options?.signal?.throwIfAborted();
		// The timer lets the caller take the stored events first, however quick the source is.
		void loading.then((outcome) =>
			setTimeout(() => {
				if (this.#asked.get(key) !== request || options?.signal?.aborted) return;
				if (!outcome.faults.length && sameValue(outcome.events, kept.events)) return;
				// An answer from before a write would undo it, so then the source is asked again.
				if (revisions === this.#revisions) this.#arrived.set(key, outcome);
				setTimeout(() => this.#arrived.delete(key));
				this.changes.notify();
			})
		);
		return kept.events;
	}

	async #load(range: DateRange, options?: FetchOptions): Promise<Outcome<T>> {
		const zone = getZone(options?.timezone);
		const faults: Error[] = [];
		const onerror = (fault: Error): void => void faults.push(fault);
		const newer: Revision[] = [];
		const earlier = [...this.#flights];
		this.#flights.add(newer);
		try {
			const events = await this.#source.load(range, { ...options, onerror });
			if (!faults.some(isFailure) && !options?.signal?.aborted) {
				const revision = answered(events, spanOf(range, zone), zone);
				for (const flight of earlier) flight.push(revision);
				const steps = [revision, ...newer];
				this.#store.revise((answers) => steps.reduce((so, step) => step(so), answers));
			}
			return { events, faults };
		} catch (thrown) {
			faults.push(toError(thrown));
			return { faults };
		} finally {
			if (faults.some(isAccessDenied)) this.clear();
			this.#flights.delete(newer);
		}
	}

	async #reply(
		{ events, faults }: Outcome<T>,
		range: DateRange,
		options?: FetchOptions
	): Promise<TimelineEvent<T>[]> {
		const failed = !events || faults.some(isFailure);
		if (failed) await within(WAIT_TO_FAIL_MS, this.#store.open());
		options?.signal?.throwIfAborted();
		const kept = failed && !faults.some(isAccessDenied) ? this.recall(range, options) : undefined;
		if (!events && !kept) throw faults.at(-1);
		for (const fault of faults) {
			const message = `Offline, so the last saved events show. ${fault.message}`;
			const offline = kept && isNetworkFault(fault);
			reporterOf(options)(offline ? new OfflineError(message, { cause: fault }) : fault);
		}
		// When one of several combined sources fails, the stored events fill the gap.
		const all = [...(kept?.events ?? []), ...(events ?? [])];
		return [...new Map(all.map((event) => [event.id, event])).values()];
	}
}

function isFailure(fault: Error): boolean {
	return !(fault instanceof EventInputError);
}

function isNetworkFault(fault: Error & { status?: unknown }): boolean {
	if (typeof fault.status === 'number') return fault.status === 0;
	// Each browser words the failure of `fetch` in its own way.
	const words =
		/failed to fetch|fetch failed|load failed|network ?(error|request)|TimeoutError|offline/i;
	return isFailure(fault) && (globalThis.navigator?.onLine === false || words.test(String(fault)));
}

function within(ms: number, work: Promise<void>): Promise<void> {
	return new Promise((resolve) => {
		const timer = setTimeout(resolve, ms);
		void work.then(resolve).then(() => clearTimeout(timer));
	});
}
