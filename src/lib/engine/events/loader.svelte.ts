import type { CalendarAdapter, FetchOptions } from '../../core/adapter.js';
import { EventInputError, toError } from '../../core/errors.js';
import type { DateRange, TimelineEvent } from '../../core/event.js';
import { readEvents } from '../../core/read-event.js';
import { shortcutFor } from '../../core/shortcut.js';
import { spanOf, type Span } from '../../core/span.js';
import { unlessAborted } from '../../core/unless-aborted.js';
import type { Zone } from '../../core/zone.js';
import type { Ledger } from './optimistic-store.js';

/** Events that have been read, and the faults met on the way. */
export interface Answer<T> {
	events: TimelineEvent<T>[];
	faults: Error[];
}

/** What a loader needs from its store. */
export interface LoaderHost<T> {
	readonly adapter: CalendarAdapter<T>;
	readonly zone: Zone;
	onerror(error: Error): void;
	/** Takes the unreadable events of each answer. */
	onunreadable(faults: Error[]): void;
}

/** Asks the adapter for one range at a time, and lets only the latest answer count. */
export class Loader<T> {
	readonly #ledger: Ledger<T>;
	readonly #host: LoaderHost<T>;
	#source: { adapter: CalendarAdapter<T>; zone: Zone } | undefined;
	#controller: AbortController | undefined;
	/** Resolves to whether the last load came to its end. */
	#latest: Promise<boolean | undefined> | undefined;

	/** The span that was last asked for. */
	span = $state.raw<Span>();
	loading = $state(false);
	/** Whether anything has answered for the span, if only what was known at once. */
	answered = $state(false);
	error = $state.raw<Error | null>(null);
	unreadable = $state.raw<Error[]>([]);

	constructor(ledger: Ledger<T>, host: LoaderHost<T>) {
		this.#ledger = ledger;
		this.#host = host;
	}

	/** Shows an answer that is at hand, and asks for no other. */
	show(range: DateRange, answer: Answer<T>): void {
		this.#take(answer, this.#aim(range));
	}

	/** Shows what the adapter knows at once, and says whether it knew. */
	peek(range: DateRange): boolean {
		const { adapter, zone } = this.#host;
		const span = this.#aim(range);
		const faults: Error[] = [];
		const onerror = (fault: Error): void => void faults.push(fault);
		try {
			const options = { timezone: zone.name, onerror };
			const ready = shortcutFor<T>(adapter.peekEvents)?.(range, options);
			const inputs = ready ?? adapter.peekEvents?.(range, options);
			if (inputs) this.#take({ events: ready ?? readEvents(inputs, zone, onerror), faults }, span);
			return !!inputs;
		} catch (thrown) {
			this.#host.onerror(toError(thrown));
			return false;
		}
	}

	/** Loads a range; a failure sets `error` and keeps the events that are shown. */
	async load(range: DateRange): Promise<void> {
		await (this.#latest = this.#load(range));
	}

	/** Resolves once the load under way has ended, or else the one that takes its place. */
	async settled(): Promise<void> {
		const awaited = this.#latest;
		const hasEnded = await awaited;
		if (!hasEnded && awaited !== this.#latest) await this.settled();
	}

	async #load(range: DateRange): Promise<boolean | undefined> {
		const { adapter, zone } = this.#host;
		const swapped = this.#source?.adapter !== adapter;
		const span = this.#aim(range);
		// What an adapter knows at once may be older than an answer that it has given since.
		// The events of another adapter must not pass for this one's while it loads, or if it fails.
		if (!this.answered && !this.peek(range) && swapped) this.#ledger.clear();

		const { signal } = (this.#controller = new AbortController());
		const askedAt = this.#ledger.moment;
		const faults: Error[] = [];
		const onerror = (fault: Error): void => void faults.push(fault);
		const options: FetchOptions = { signal, timezone: zone.name, onerror };
		this.loading = true;
		try {
			const asked = { start: new Date(span.from), end: new Date(span.to) };
			const ready = shortcutFor<T>(adapter.fetchEvents)?.(asked, options);
			// An adapter may ignore the signal and never answer, which must not keep a caller waiting.
			const inputs = await (ready ?? unlessAborted(adapter.fetchEvents(asked, options), signal));
			if (signal.aborted) return;
			this.#controller = undefined;
			this.#take({ events: ready ?? readEvents(inputs, zone, onerror), faults }, span, askedAt);
		} catch (thrown) {
			if (signal.aborted) return;
			this.#controller = undefined;
			this.loading = false;
			this.#host.onerror((this.error = toError(thrown)));
		}
		return true;
	}

	/** Gives up the load that is under way. */
	abort(): void {
		this.#controller?.abort();
		this.#controller = undefined;
		this.loading = false;
	}

	#aim(range: DateRange): Span {
		const { adapter, zone } = this.#host;
		const span = spanOf(range, zone);
		this.abort();
		const before = this.#source;
		this.#source = { adapter, zone };
		if (before?.adapter !== adapter || before.zone !== zone) {
			this.#ledger.distrust();
			this.error = null;
		}
		if (before?.zone !== zone || span.from !== this.span?.from || span.to !== this.span.to) {
			this.span = span;
			this.error = null;
		}
		this.answered = this.#ledger.covers(span);
		return span;
	}

	#take({ events, faults }: Answer<T>, span: Span, askedAt?: number): void {
		this.#ledger.receive(events, span, askedAt);
		this.answered = true;
		this.loading = false;
		const unreadable = faults.filter((fault) => fault instanceof EventInputError);
		const failures = faults.filter((fault) => !(fault instanceof EventInputError));
		if (unreadable.length || this.unreadable.length) this.unreadable = unreadable;
		this.error = failures[0] ?? null;
		this.#host.onunreadable(unreadable);
		for (const failure of failures) this.#host.onerror(failure);
	}
}
