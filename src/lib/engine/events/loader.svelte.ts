import type { CalendarAdapter, FetchOptions } from '../../core/adapter.js';
import { isAccessDenied, isNamed, toError } from '../../core/errors.js';
import type { DateRange, EventInput, TimelineEvent } from '../../core/event.js';
import { readEvents } from '../../core/read-event.js';
import { spanOf, type Span } from '../../core/span.js';
import { unlessAborted } from '../../core/unless-aborted.js';
import type { Zone } from '../../core/zone.js';
import type { OptimisticStore } from './optimistic-store.svelte.js';

/** Where events come from, and where errors go. */
export interface EventSource<T> {
	readonly adapter: CalendarAdapter<T>;
	readonly zone: Zone;
	/** Takes a failed load, and the unreadable events of every load. */
	report(error: Error): void;
}

/** The parsed events of a load, and what went wrong with the others. */
export interface Results<T> {
	events: TimelineEvent<T>[];
	errors: Error[];
}

/** Asks the adapter for one range at a time. Starting a load aborts the one before it. */
export class Loader<T> {
	/** The span that was requested last. */
	span = $state.raw<Span>();
	loading = $state(false);
	/** Whether there are results for the span, if only those that the adapter knew at once. */
	hasResults = $state(false);
	/** Whether a background reload has failed, so that the events on screen may be out of date. */
	isStale = $state(false);
	error = $state.raw<Error | null>(null);
	unreadable = $state.raw<Error[]>([]);

	readonly #store: OptimisticStore<T>;
	readonly #source: EventSource<T>;
	#last: { adapter: CalendarAdapter<T>; zone: Zone } | undefined;
	#running: { controller: AbortController; done: Promise<unknown> } | undefined;

	constructor(store: OptimisticStore<T>, source: EventSource<T>) {
		this.#store = store;
		this.#source = source;
	}

	/** Shows `given`, or else what the adapter knows at once. Returns whether there was anything. */
	peek(range: DateRange, given?: Results<T>): boolean {
		const span = this.#select(range);
		const errors: Error[] = [];
		try {
			const inputs = given
				? undefined
				: this.#source.adapter.peekEvents?.(range, this.#options(errors));
			const results = given ?? (inputs && this.#parse(inputs, errors));
			if (results) this.#receive(results, span);
			return !!results;
		} catch (thrown) {
			this.#source.report(toError(thrown));
			return false;
		}
	}

	/**
	 * Loads a range. A failure keeps the events that are shown and sets `error`, or for a load in the
	 * `background` only `isStale`. If another load takes its place, it waits for that one.
	 */
	async load(range: DateRange, background: boolean = false): Promise<void> {
		const isNewAdapter = this.#last?.adapter !== this.#source.adapter;
		const span = this.#select(range);
		// Peeking is skipped once there are results, as the adapter may only know older ones at once.
		// Another adapter's events must not pass for this one's while it loads, or if it fails.
		if (!this.hasResults && !this.peek(range) && isNewAdapter) this.#store.clear();
		const running = { controller: new AbortController(), done: Promise.resolve() };
		const { signal } = running.controller;
		this.#running = running;
		await (running.done = this.#fetch(span, signal, background && this.hasResults).then(() =>
			signal.aborted ? (this.#running?.done as Promise<void>) : undefined
		));
	}

	/** Gives up the load that is under way. */
	abort(): void {
		this.#running?.controller.abort();
		this.#running = undefined;
		this.loading = false;
	}

	async #fetch(span: Span, signal: AbortSignal, background: boolean): Promise<void> {
		const range = { start: new Date(span.from), end: new Date(span.to) };
		const startedAt = this.#store.clock;
		const errors: Error[] = [];
		this.loading = true;
		try {
			const request = this.#source.adapter.fetchEvents(range, { ...this.#options(errors), signal });
			// An adapter may ignore the signal and never answer, which must not keep a caller waiting.
			const inputs = await unlessAborted(request, signal);
			if (signal.aborted) return;
			this.#running = undefined;
			this.#receive(this.#parse(inputs, errors), span, startedAt);
		} catch (thrown) {
			if (signal.aborted) return;
			this.#running = undefined;
			this.loading = false;
			// Whoever has lost access must not go on seeing the events.
			if (isAccessDenied(thrown)) this.#store.clear();
			if (background) this.isStale = true;
			else this.#source.report((this.error = toError(thrown)));
		}
	}

	#options(errors: Error[]): FetchOptions {
		return { timezone: this.#source.zone.name, onerror: (error) => void errors.push(error) };
	}

	#select(range: DateRange): Span {
		const { adapter, zone } = this.#source;
		const span = spanOf(range, zone);
		const last = this.#last;
		this.#last = { adapter, zone };
		this.abort();
		if (last?.adapter !== adapter || last.zone !== zone) {
			this.#store.invalidate();
			this.error = null;
		}
		if (last?.zone !== zone || span.from !== this.span?.from || span.to !== this.span.to) {
			this.span = span;
			this.error = null;
		}
		this.hasResults = this.#store.covers(span);
		return span;
	}

	#parse(inputs: readonly EventInput<T>[], errors: Error[]): Results<T> {
		return { events: readEvents(inputs, this.#source.zone, (error) => errors.push(error)), errors };
	}

	#receive({ events, errors }: Results<T>, span: Span, startedAt?: number): void {
		this.#store.receive(events, span, startedAt);
		this.hasResults = true;
		this.loading = this.isStale = false;
		const unreadable = errors.filter((error) => isNamed(error, 'EventInputError'));
		if (unreadable.length || this.unreadable.length) this.unreadable = unreadable;
		this.error = errors.find((error) => !isNamed(error, 'EventInputError')) ?? null;
		for (const error of errors) this.#source.report(error);
	}
}
