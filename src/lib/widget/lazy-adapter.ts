import type { CalendarAdapter } from '../core/adapter.js';
import { Listeners } from '../core/listeners.js';

/** An adapter that may keep a copy of its source, which it fetches again after `expire`. */
export interface ExpiringAdapter extends CalendarAdapter {
	expire?(): void;
}

/** An adapter whose code is fetched along with its first events, so that a failure has the same Retry. */
export function lazyAdapter(
	load: () => Promise<ExpiringAdapter>,
	isWritable: boolean = false
): ExpiringAdapter {
	const changes = new Listeners();
	let adapter: ExpiringAdapter | undefined;
	let unsubscribe: (() => void) | undefined;

	function updateSubscription(): void {
		if (changes.size) return void (unsubscribe ??= adapter?.subscribe?.(() => changes.notify()));
		unsubscribe?.();
		unsubscribe = undefined;
	}

	async function loaded(): Promise<Required<CalendarAdapter>> {
		const result = adapter ?? (await load());
		// Of two loads at once, the first one's adapter is kept.
		adapter ??= result;
		updateSubscription();
		return adapter as Required<CalendarAdapter>;
	}

	return {
		fetchEvents: async (...values) => (await loaded()).fetchEvents(...values),
		peekEvents: (...values) => adapter?.peekEvents?.(...values),
		expire: () => adapter?.expire?.(),
		subscribe(onchange) {
			const remove = changes.add(onchange);
			updateSubscription();
			return () => {
				remove();
				updateSubscription();
			};
		},
		...(isWritable && {
			createEvent: async (...values) => (await loaded()).createEvent(...values),
			updateEvent: async (...values) => (await loaded()).updateEvent(...values),
			deleteEvent: async (...values) => (await loaded()).deleteEvent(...values)
		})
	};
}
