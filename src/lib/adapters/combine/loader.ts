import type { FetchOptions } from '../../core/adapter.js';
import type { DateRange, TimelineEvent } from '../../core/event.js';
import { spanOf } from '../../core/span.js';
import { getZone } from '../../core/zone.js';
import { loadKey, waitAtMost, type LateResults } from '../late-results.js';
import type { Source } from '../source.js';

const MAX_LAG_MS = 4000;

/** The load of one source. */
export type Load<T> = Promise<TimelineEvent<T>[]>;

/**
 * Loads all sources. One that is much slower than another counts as failed, and subscribers are
 * notified when it finishes.
 */
export async function loadSources<T>(
	sources: Source<T>[],
	late: LateResults<Load<T>[]>,
	range: DateRange,
	options?: FetchOptions
): Promise<PromiseSettledResult<TimelineEvent<T>[]>[]> {
	const start = (): Load<T>[] => sources.map((source) => source.load(range, options));
	// Only a subscribed calendar would load again, and rules need every source.
	if (!late.size || !options?.signal || options.fresh) return Promise.allSettled(start());

	const span = spanOf(range, getZone(options.timezone));
	const key = loadKey(span, options.timezone);
	// Unlike the late result itself, `latest` has the writes that were made since.
	const loads =
		late.results.get(key)?.map((load, at) => load.then(() => sources[at].latest(span))) ?? start();
	const all = Promise.allSettled(loads);
	await Promise.any(loads).catch(() => {});
	const inTime = await waitAtMost(MAX_LAG_MS, all);
	if (inTime) return inTime;

	void all.then(() => options.signal?.aborted || late.announce(key, loads));
	const lagging = (at: number): Load<T> =>
		Promise.reject(new Error(`Source ${at + 1} of ${loads.length} has not answered yet`));
	return Promise.allSettled(loads.map((load, at) => Promise.race([load, lagging(at)])));
}
