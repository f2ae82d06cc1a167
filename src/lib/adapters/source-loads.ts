import type { FetchOptions } from '../core/adapter.js';
import type { DateRange, TimelineEvent } from '../core/event.js';
import { Listeners } from '../core/listeners.js';
import { spanOf } from '../core/span.js';
import { getZone } from '../core/zone.js';
import type { Source } from './source.js';

const PATIENCE_MS = 4000;

type Load<T> = Promise<TimelineEvent<T>[]>;

/** Loads several sources so that a slow one does not hold back the rest, and tells when it has caught up. */
export class SourceLoads<T> {
	readonly changes = new Listeners();
	readonly #sources: Source<T>[];
	/** Loads that ended late, for the refresh that telling of them sets off. */
	#arrived: { key: string; loads: Load<T>[] } | undefined;

	constructor(sources: Source<T>[]) {
		this.#sources = sources;
	}

	/** How each source's load ended; one that lags far behind another counts as failed for now. */
	async settle(
		range: DateRange,
		options?: FetchOptions
	): Promise<PromiseSettledResult<TimelineEvent<T>[]>[]> {
		const start = (): Load<T>[] => this.#sources.map((source) => source.load(range, options));
		// Only a calendar that listens would ask again, and rules need the whole answer.
		if (!this.changes.size || !options?.signal || options.fresh) return Promise.allSettled(start());

		const span = spanOf(range, getZone(options.timezone));
		const key = `${span.from} ${span.to} ${options.timezone}`;
		// What a source last gave holds the writes that have landed since.
		const loads =
			this.#arrived?.key === key
				? this.#arrived.loads.map((load, at) => load.then(() => this.#sources[at].last(span)))
				: start();
		const all = Promise.allSettled(loads);
		let timer: ReturnType<typeof setTimeout> | undefined;
		const overdue = Promise.any(loads).then(
			() => new Promise<void>((resolve) => (timer = setTimeout(resolve, PATIENCE_MS))),
			() => all
		);
		const inTime = await Promise.race([overdue, all]);
		clearTimeout(timer);
		if (inTime) return inTime;

		void all.then(() => options.signal?.aborted || this.#tell(key, loads));
		const lag = (at: number): Load<T> =>
			Promise.reject(new Error(`Source ${at + 1} of ${loads.length} has not answered yet`));
		return Promise.allSettled(loads.map((load, at) => Promise.race([load, lag(at)])));
	}

	#tell(key: string, loads: Load<T>[]): void {
		this.#arrived = { key, loads };
		setTimeout(() => (this.#arrived = undefined));
		this.changes.notify();
	}
}
