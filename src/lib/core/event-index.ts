import { DAY_MS } from './day.js';
import type { TimelineEvent } from './event.js';
import { meets, roughBounds, type Bounds } from './rough-bounds.js';
import { isSeries, touches, type Span } from './span.js';

const SHORT_MS = DAY_MS;
const MEDIUM_MS = 32 * DAY_MS;
// All-day events use midnights in the runtime's zone, which can be 26 hours from those of the
// query's zone.
const SLACK_MS = 2 * DAY_MS;

/** Events by id and by time: a write costs O(1), and a query only looks near its range. */
export class EventIndex<T> {
	readonly #byId = new Map<string, TimelineEvent<T>>();
	/** Events bucketed by start time, with one grid of buckets for each range of durations. */
	readonly #grids = new Map(
		[SHORT_MS, MEDIUM_MS].map((size) => [size, new Map<number, Set<TimelineEvent<T>>>()])
	);
	readonly #long = new Set<TimelineEvent<T>>();
	/** Each series with the time from its first to its last occurrence. */
	readonly #series = new Map<TimelineEvent<T>, Bounds>();

	get(id: string): TimelineEvent<T> | undefined {
		return this.#byId.get(id);
	}

	values(): IterableIterator<TimelineEvent<T>> {
		return this.#byId.values();
	}

	/** Stores an event under an id, or removes it if `event` is undefined. Returns whether anything changed. */
	set(id: string, event: TimelineEvent<T> | undefined): boolean {
		const old = this.#byId.get(id);
		if (old === event) return false;
		if (old && !this.#series.delete(old)) this.#bucketOf(old).delete(old);
		if (event) {
			this.#byId.set(id, event);
			if (isSeries(event)) this.#series.set(event, roughBounds(event));
			else this.#bucketOf(event).add(event);
		} else this.#byId.delete(id);
		return true;
	}

	/** Returns the events that overlap a span, without series, in no particular order. */
	within(span: Span): TimelineEvent<T>[] {
		const found: TimelineEvent<T>[] = [];
		const search = (bucket: Iterable<TimelineEvent<T>> = []): void => {
			for (const event of bucket) if (touches(event, span)) found.push(event);
		};
		search(this.#long);
		for (const [size, grid] of this.#grids) {
			const first = Math.floor((span.from - size - SLACK_MS) / size);
			const last = Math.floor((span.to + SLACK_MS) / size);
			if (last - first > grid.size) grid.forEach((bucket) => search(bucket));
			else for (let cell = first; cell <= last; cell++) search(grid.get(cell));
		}
		return found;
	}

	/** The series that may have an occurrence in a span. */
	seriesIn(span: Span): TimelineEvent<T>[] {
		const found: TimelineEvent<T>[] = [];
		this.#series.forEach((bounds, series) => meets(bounds, span) && found.push(series));
		return found;
	}

	/** The events that touch a span, and the series that may. */
	touching(span: Span): TimelineEvent<T>[] {
		return this.#series.size ? this.within(span).concat(this.seriesIn(span)) : this.within(span);
	}

	/** Drops the buckets that have become empty. */
	compact(): void {
		for (const grid of this.#grids.values()) {
			for (const [cell, bucket] of grid) if (!bucket.size) grid.delete(cell);
		}
	}

	#bucketOf(event: TimelineEvent<T>): Set<TimelineEvent<T>> {
		const start = event.start.getTime();
		const length = event.end.getTime() - start;
		const size = length <= SHORT_MS ? SHORT_MS : MEDIUM_MS;
		const grid = this.#grids.get(size);
		if (!grid || length > size) return this.#long;
		const cell = Math.floor(start / size);
		let bucket = grid.get(cell);
		if (!bucket) grid.set(cell, (bucket = new Set()));
		return bucket;
	}
}
