import type { FetchOptions } from '../../core/adapter.js';
import { sameValue } from '../../core/equality.js';
import { EventInputError, isAccessDenied, OfflineError, toError } from '../../core/errors.js';
import type { DateRange, TimelineEvent } from '../../core/event.js';
import { spanOf } from '../../core/span.js';
import { getZone } from '../../core/zone.js';
import { reporterOf } from '../built-in.js';
import { LateResults, loadKey, waitAtMost } from '../late-results.js';
import type { Source } from '../source.js';
import { addRange, findCached, type CacheHit, type CacheUpdate } from './ranges.js';
import { RangeStorage } from './storage.js';

/** The result of a load. If it has no `events`, the last error is the cause. */
interface Result<T> {
	events?: TimelineEvent<T>[];
	errors: Error[];
}

/** How long to wait for storage before starting a load, and before reporting a failed one. */
const WAIT_TO_LOAD_MS = 500;
const WAIT_TO_FAIL_MS = 3000;
const MAX_REQUESTS = 1000;

/** Answers each load from the cache or from the source, and keeps the cache up to date. */
export class CacheLoader<T> {
	readonly late = new LateResults<Result<T>>();
	readonly #source: Source<T>;
	readonly #storage: RangeStorage;
	readonly #ttl: number;
	/** The last request for each range. Repeating a finished request is a refresh, which skips the cache. */
	readonly #requests = new Map<string, { isAnswered: boolean }>();
	/** For each load under way, the updates to apply on top of its result. */
	readonly #pending = new Set<CacheUpdate[]>();
	#updateCount = 0;

	constructor(source: Source<T>, name: string, ttl: number) {
		this.#source = source;
		this.#storage = new RangeStorage(name);
		this.#ttl = ttl;
	}

	peek(range: DateRange, options?: FetchOptions): CacheHit<T> | undefined {
		const zone = getZone(options?.timezone);
		return findCached(this.#storage.ranges, spanOf(range, zone), zone);
	}

	/** Applies a change in the source to the cache, and to the loads in progress. */
	update(update: CacheUpdate): void {
		this.#updateCount++;
		this.late.results.clear();
		for (const updates of this.#pending) updates.push(update);
		this.#storage.update(update);
	}

	async load(range: DateRange, options?: FetchOptions): Promise<TimelineEvent<T>[]> {
		const zone = getZone(options?.timezone);
		const key = loadKey(spanOf(range, zone), zone.name);
		const late = this.late.results.get(key);
		if (late) return this.#respond(late, range, options);

		const opened = this.#storage.open();
		const previous = this.#requests.get(key);
		const request = { isAnswered: !!previous?.isAnswered };
		this.#requests.delete(key);
		this.#requests.set(key, request);
		if (this.#requests.size > MAX_REQUESTS) this.#requests.delete([...this.#requests.keys()][0]);
		if (request.isAnswered) return this.#respond(await this.#fetch(range, options), range, options);

		if (this.#ttl && !previous) {
			await waitAtMost(WAIT_TO_LOAD_MS, opened);
			options?.signal?.throwIfAborted();
			const { covering, events = [] } = this.peek(range, options) ?? {};
			const age = covering?.at && covering.timezone === zone.name ? Date.now() - covering.at : -1;
			request.isAnswered = age >= 0 && age < this.#ttl;
			if (request.isAnswered) return events;
		}

		const updateCount = this.#updateCount;
		const fetching = this.#fetch(range, options);
		const hit = (await Promise.race([opened, fetching])) ? undefined : this.peek(range, options);
		request.isAnswered = !options?.signal?.aborted;
		if (!hit?.covering) return this.#respond(await fetching, range, options);

		options?.signal?.throwIfAborted();
		const announce = (result: Result<T>): void => {
			if (this.#requests.get(key) !== request || options?.signal?.aborted) return;
			if (!result.errors.length && sameValue(result.events, hit.events)) return;
			// A result from before a write would revert it, so in that case the source is loaded again.
			this.late.announce(key, updateCount === this.#updateCount ? result : undefined);
		};
		// The timer lets the caller show the cached events first, however quick the source is.
		void fetching.then((result) => setTimeout(announce, 0, result));
		return hit.events;
	}

	async #fetch(range: DateRange, options?: FetchOptions): Promise<Result<T>> {
		const zone = getZone(options?.timezone);
		const errors: Error[] = [];
		const onerror = (error: Error): void => void errors.push(error);
		const earlierLoads = [...this.#pending];
		const updates: CacheUpdate[] = [];
		this.#pending.add(updates);
		try {
			const events = await this.#source.load(range, { ...options, onerror });
			if (errors.some(isAccessDenied)) this.update(() => []);
			if (!errors.some(isFailure) && !options?.signal?.aborted) {
				const add = addRange(events, spanOf(range, zone), zone);
				for (const earlier of earlierLoads) earlier.push(add);
				this.#storage.update((ranges) => updates.reduce((sum, next) => next(sum), add(ranges)));
			}
			return { events, errors };
		} catch (thrown) {
			return { errors: [...errors, toError(thrown)] };
		} finally {
			this.#pending.delete(updates);
		}
	}

	async #respond(
		{ events, errors }: Result<T>,
		range: DateRange,
		options?: FetchOptions
	): Promise<TimelineEvent<T>[]> {
		const fallsBack = (!events || errors.some(isFailure)) && !errors.some(isAccessDenied);
		if (fallsBack) await waitAtMost(WAIT_TO_FAIL_MS, this.#storage.open());
		options?.signal?.throwIfAborted();
		const hit = fallsBack ? this.peek(range, options) : undefined;
		if (!events && !hit) throw errors.at(-1);
		for (const cause of errors) {
			const message = `Offline, so the last saved events show. ${cause.message}`;
			reporterOf(options)(
				hit && isNetworkError(cause) ? new OfflineError(message, { cause }) : cause
			);
		}
		// When one of several combined sources fails, the cached events fill the gap.
		const all = [...(hit?.events ?? []), ...(events ?? [])];
		return [...new Map(all.map((event) => [event.id, event])).values()];
	}
}

function isFailure(error: Error): boolean {
	return !(error instanceof EventInputError);
}

function isNetworkError(error: Error & { status?: unknown }): boolean {
	if (typeof error.status === 'number') return error.status === 0;
	// A custom adapter may rethrow `fetch`'s network error, whose message differs between browsers.
	const words =
		/failed to fetch|fetch failed|load failed|network ?(error|request)|TimeoutError|offline/i;
	return isFailure(error) && (globalThis.navigator?.onLine === false || words.test(String(error)));
}
