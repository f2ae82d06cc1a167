import type { TimelineEvent } from '../core/event.js';

const MAX_KNOWN = 10_000;

/** The latest events that an adapter has seen, to stand in where a server's reply is empty. */
export class KnownEvents<T> {
	readonly #entries = new Map<string, { event: TimelineEvent<T> | undefined; asOf: number }>();
	#clock = 0;
	#limit = MAX_KNOWN;

	get(id: string): TimelineEvent<T> | undefined {
		return this.#entries.get(id)?.event;
	}

	/** Notes the outcome of a write; a deleted event is `undefined`. */
	wrote(id: string, event: TimelineEvent<T> | undefined): void {
		this.#note(id, event, ++this.#clock);
		this.#trim();
	}

	/** Marks the start of a load; the returned function notes its events, except over newer ones. */
	loading(): (events: readonly TimelineEvent<T>[]) => void {
		const asOf = ++this.#clock;
		return (events) => {
			for (const event of events) this.#note(event.id, event, asOf);
			// Whatever is on screen may be edited, so the last load always fits.
			this.#limit = MAX_KNOWN + events.length;
			this.#trim();
		};
	}

	#note(id: string, event: TimelineEvent<T> | undefined, asOf: number): void {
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
