import { sameValue } from '../../core/equality.js';
import { EventIndex } from '../../core/event-index.js';
import type { TimelineEvent } from '../../core/event.js';
import { isSeries, touches, type Span } from '../../core/span.js';

/** A write that is shown but not confirmed. `apply` takes and returns `undefined` for no event. */
export interface PendingWrite<T> {
	apply(event: TimelineEvent<T> | undefined): TimelineEvent<T> | undefined;
}

// Paging back this far shows events at once. Older periods are dropped to bound memory.
const KEPT_SPANS = 4;

/** The events that the adapter has confirmed, with the pending writes applied on top. */
export class OptimisticStore<T> {
	/** The ids of the events that have a pending write. */
	pendingIds = $state.raw<ReadonlySet<string>>(new Set());
	pendingCount = $state(0);

	readonly #index = new EventIndex<T>();
	readonly #confirmed = new Map<string, TimelineEvent<T>>();
	readonly #pending = new Map<string, PendingWrite<T>[]>();
	/** The `clock` at each event's last confirmed write, which an older load must not overwrite. */
	readonly #writtenAt = new Map<string, number>();
	/** By the temporary id of a pending create, a loaded event that may be the same one. */
	readonly #heldBack = new Map<string, TimelineEvent<T>>();
	#spans: Span[] = [];
	#clock = 0;
	// The index is mutable so that a write costs the same among any number of events. Readers
	// follow this counter in its place.
	#revision = $state(0);
	#changes = 0;

	/** The events as they are shown. Reactive. */
	get shown(): EventIndex<T> {
		void this.#revision;
		return this.#index;
	}

	/** The events as the adapter last reported them. */
	get confirmed(): ReadonlyMap<string, TimelineEvent<T>> {
		return this.#confirmed;
	}

	/** Counts confirmed writes. Read it when a load starts, and pass it to `receive`. */
	get clock(): number {
		return this.#clock;
	}

	/** Whether all of a span has been loaded and is still kept. */
	covers({ from, to }: Span): boolean {
		return this.#spans.some((span) => span.from <= from && span.to >= to);
	}

	/** Takes the loaded events of a span. Events that did not change stay the same objects. */
	receive(events: readonly TimelineEvent<T>[], span: Span, startedAt: number = this.#clock): void {
		for (const [id, at] of this.#writtenAt) if (at <= startedAt) this.#writtenAt.delete(id);
		const others = this.#spans.filter(({ from, to }) => from < span.from || to > span.to);
		this.#spans = [span, ...others].slice(0, KEPT_SPANS);

		const received = new Set<string>();
		this.#heldBack.clear();
		for (const event of events) {
			received.add(event.id);
			if (this.#writtenAt.has(event.id) || sameValue(this.#confirmed.get(event.id), event))
				continue;
			const temporaryId = this.#findCreateAt(event);
			if (temporaryId) this.#heldBack.set(temporaryId, event);
			else this.#set(event.id, event);
		}
		for (const [id, event] of this.#confirmed) {
			if (received.has(id) || this.#writtenAt.has(id) || this.#pending.has(id)) continue;
			const isInOtherSpan =
				!isSeries(event) &&
				!touches(event, span) &&
				this.#spans.some((kept) => touches(event, kept));
			if (!isInOtherSpan) this.#set(id, undefined);
		}
		this.#index.compact();
		this.#publish();
	}

	/** Forgets which spans were loaded, so that the next load replaces everything. */
	invalidate(): void {
		this.#spans = [];
	}

	/** Drops every event that has no pending write. */
	clear(): void {
		this.invalidate();
		this.#writtenAt.clear();
		this.#heldBack.clear();
		for (const id of this.#confirmed.keys()) if (!this.#pending.has(id)) this.#set(id, undefined);
		this.#publish();
	}

	/** Takes in an event that was read apart from a load. */
	put(event: TimelineEvent<T>): void {
		this.#set(event.id, event);
		this.#publish();
	}

	/** Shows a write at once. */
	begin(id: string, write: PendingWrite<T>): void {
		this.#setPending(id, [...(this.#pending.get(id) ?? []), write]);
	}

	/** Takes a write off the screen again. */
	rollBack(id: string, write: PendingWrite<T>): void {
		this.#setPending(id, this.#end(id, write));
	}

	/** Replaces a write with what the adapter stored, which may have another id, or be nothing. */
	confirm(id: string, write: PendingWrite<T>, stored: TimelineEvent<T> | undefined): void {
		const later = this.#end(id, write);
		const storedId = stored?.id ?? id;
		// A load may have brought a later version while the response was on its way.
		const known = this.#confirmed.get(storedId);
		const latest = (known?.version ?? NaN) > (stored?.version ?? NaN) ? known : stored;
		this.#pending.delete(id);
		this.#confirmed.delete(id);
		if (storedId !== id) this.#set(id, undefined);
		if (latest) this.#confirmed.set(storedId, latest);
		this.#writtenAt.set(id, ++this.#clock).set(storedId, this.#clock);
		this.#setPending(storedId, [...later, ...(this.#pending.get(storedId) ?? [])]);
	}

	/** Releases the event that a write held back, and returns the other writes to its event. */
	#end(id: string, write: PendingWrite<T>): PendingWrite<T>[] {
		const heldBack = this.#heldBack.get(id);
		this.#heldBack.delete(id);
		if (heldBack && !this.#writtenAt.has(heldBack.id)) this.#set(heldBack.id, heldBack);
		return this.#pending.get(id)?.filter((other) => other !== write) ?? [];
	}

	// A load can bring a new event under its real id before the response to its create has come.
	// Showing both would look like a double booking, so an unknown event at the same time waits.
	#findCreateAt({ id, start, end }: TimelineEvent<T>): string | undefined {
		if (!this.#pending.size || this.#confirmed.has(id) || this.#pending.has(id)) return;
		for (const [temporaryId, [first]] of this.#pending) {
			const created = !this.#heldBack.has(temporaryId) && first.apply(undefined);
			if (created && +created.start === +start && +created.end === +end) return temporaryId;
		}
	}

	#setPending(id: string, writes: PendingWrite<T>[]): void {
		if (writes.length) this.#pending.set(id, writes);
		else this.#pending.delete(id);
		this.pendingIds = new Set(this.#pending.keys());
		this.pendingCount = [...this.#pending.values()].flat().length;
		this.#set(id, this.#confirmed.get(id));
		this.#publish();
	}

	#set(id: string, confirmed: TimelineEvent<T> | undefined): void {
		if (confirmed) this.#confirmed.set(id, confirmed);
		else this.#confirmed.delete(id);
		let event = confirmed;
		for (const write of this.#pending.get(id) ?? []) event = write.apply(event);
		if (!sameValue(this.#index.get(id), event) && this.#index.set(id, event)) this.#changes++;
	}

	#publish(): void {
		this.#revision = this.#changes;
	}
}
