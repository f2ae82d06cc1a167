import type { TimelineEvent } from '../core/event.js';

const MAX_KNOWN = 10_000;

/** Remembers the events that an adapter has seen. A slow load never overwrites a later load or write. */
export class KnownEvents<T> {
	readonly #entries = new Map<string, { event: TimelineEvent<T> | undefined; asOf: number }>();
	#clock = 0;
	#lastLoad = 0;
	#limit = MAX_KNOWN;

	get(id: string): TimelineEvent<T> | undefined {
		return this.#entries.get(id)?.event;
	}

	/** The events of the last load, with the writes that have been made since it began. */
	latest(): TimelineEvent<T>[] {
		return [...this.#entries.values()].flatMap(({ event, asOf }) =>
			event && asOf >= this.#lastLoad ? event : []
		);
	}

	/** Records the result of a write; a deleted event is `undefined`. */
	wrote(id: string, event: TimelineEvent<T> | undefined): void {
		this.#set(id, event, ++this.#clock);
		this.#trim();
	}

	/** Marks the start of a load, and returns the function that records its events. */
	loading(): (events: readonly TimelineEvent<T>[]) => void {
		const asOf = ++this.#clock;
		return (events) => {
			for (const event of events) this.#set(event.id, event, asOf);
			this.#lastLoad = Math.max(this.#lastLoad, asOf);
			// Any event on screen may be edited, so the limit always has room for the last load.
			this.#limit = MAX_KNOWN + events.length;
			this.#trim();
		};
	}

	#set(id: string, event: TimelineEvent<T> | undefined, asOf: number): void {
		const entry = this.#entries.get(id);
		this.#entries.delete(id);
		this.#entries.set(id, entry && entry.asOf > asOf ? entry : { event, asOf });
	}

	#trim(): void {
		for (const id of this.#entries.keys()) {
			if (this.#entries.size <= this.#limit) return;
			this.#entries.delete(id);
		}
	}
}
