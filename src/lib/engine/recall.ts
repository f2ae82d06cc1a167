import type { TimelineEvent } from '../core/event.js';
import { rangeOfEvent, spanOf } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import { expandSeries } from './expansion.js';
import type { Ledger } from './ledger.js';
import { seriesOf, type Intent } from './plan.js';

type Finder<T> = (id: string) => TimelineEvent<T> | undefined;

/** Remembers the events of intents, as a retry may come after their period was let go. */
export class Recall<T> {
	readonly #seen = new WeakMap<Intent<T>, [TimelineEvent<T>, series?: TimelineEvent<T>]>();

	/** Extends `byId` to the intents' events that are no longer loaded, unless an answer shows them gone. */
	finder(intents: readonly Intent<T>[], byId: Finder<T>, zone: Zone, ledger: Ledger<T>): Finder<T> {
		const recalled = new Map<string, TimelineEvent<T> | undefined>();
		for (const intent of intents) {
			const loaded = 'id' in intent && byId(intent.id);
			if (loaded) this.#seen.set(intent, [loaded, seriesOf(loaded, byId)]);
			const [event, old] = this.#seen.get(intent) ?? [];
			if (loaded || !event) continue;
			const span = spanOf(rangeOfEvent(event, zone), zone);
			// A series is let go with any answer that lacks it, so only the last can show it gone.
			if (ledger.covers(span, old && 1)) continue;
			const series = old && (byId(old.id) ?? old);
			if (series) {
				recalled.set(series.id, series);
				recalled.set(event.id, expandSeries([series], span, zone).occurrences.get(event.id));
			} else recalled.set(event.id, event);
		}
		return (id) => byId(id) ?? recalled.get(id);
	}
}
