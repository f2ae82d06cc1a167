import { DAY_MS } from './day.js';
import type { TimelineEvent } from './event.js';
import { isSeries, touches, type Span } from './span.js';

const SHORT_MS = DAY_MS;
const MEDIUM_MS = 32 * DAY_MS;
// An all-day event's dates are midnights in the runtime's zone, up to 26 hours from those asked for.
const SLACK_MS = 2 * DAY_MS;

/** Events by id and by time: a write costs O(1), and a query only looks near its range. */
export class EventIndex<T> {
	readonly #byId = new Map<string, TimelineEvent<T>>();
	/** Events by the stretch in which they start, one grid for each class of length. */
	readonly #grids = new Map(
		[SHORT_MS, MEDIUM_MS].map((size) => [size, new Map<number, Set<TimelineEvent<T>>>()])
	);
	readonly #long = new Set<TimelineEvent<T>>();
	/** Events with a rule, whose own times say nothing of where they occur. */
	readonly series = new Set<TimelineEvent<T>>();

	get(id: string): TimelineEvent<T> | undefined {
		return this.#byId.get(id);
	}

	values(): IterableIterator<TimelineEvent<T>> {
		return this.#byId.values();
	}

	/** Puts an event under an id, or removes what is there; says whether anything changed. */
	set(id: string, event: TimelineEvent<T> | undefined): boolean {
		const old = this.#byId.get(id);
		if (old === event) return false;
		if (old) this.#shelfOf(old).delete(old);
		if (event) {
			this.#byId.set(id, event);
			this.#shelfOf(event).add(event);
		} else this.#byId.delete(id);
		return true;
	}

	/** The events that touch a span, series aside, in no order. */
	within(span: Span): TimelineEvent<T>[] {
		const found: TimelineEvent<T>[] = [];
		const search = (shelf: Iterable<TimelineEvent<T>> = []): void => {
			for (const event of shelf) if (touches(event, span)) found.push(event);
		};
		search(this.#long);
		for (const [size, grid] of this.#grids) {
			const first = Math.floor((span.from - size - SLACK_MS) / size);
			const last = Math.floor((span.to + SLACK_MS) / size);
			if (last - first > grid.size) grid.forEach((shelf) => search(shelf));
			else for (let stretch = first; stretch <= last; stretch++) search(grid.get(stretch));
		}
		return found;
	}

	/** Frees the room of stretches that have become empty. */
	compact(): void {
		for (const grid of this.#grids.values()) {
			for (const [stretch, shelf] of grid) if (!shelf.size) grid.delete(stretch);
		}
	}

	#shelfOf(event: TimelineEvent<T>): Set<TimelineEvent<T>> {
		if (isSeries(event)) return this.series;
		const start = event.start.getTime();
		const length = event.end.getTime() - start;
		const size = length <= SHORT_MS ? SHORT_MS : MEDIUM_MS;
		const grid = this.#grids.get(size);
		if (!grid || length > size) return this.#long;
		const stretch = Math.floor(start / size);
		let shelf = grid.get(stretch);
		if (!shelf) grid.set(stretch, (shelf = new Set()));
		return shelf;
	}
}
