import type { DayCalendarProperties } from '../widget.js';
import { lazyAdapter, type ExpiringAdapter } from './lazy-adapter.js';

/** What describes one source of events. */
export type SourceOptions = Pick<
	DayCalendarProperties,
	'api' | 'ics' | 'schedule' | 'headers' | 'live' | 'mondayStart' | 'refreshInterval'
>;

/** The adapter for an `api`, `ics` or `schedule`. It reads only the options that it depends on. */
export function sourceAdapter(
	get: <Name extends keyof SourceOptions>(name: Name) => SourceOptions[Name]
): ExpiringAdapter | undefined {
	const api = get('api');
	if (api) {
		const options = { baseUrl: api, headers: get('headers'), live: get('live') };
		return lazyAdapter(
			async () => (await import('./rest-adapter.js')).createSplitRestAdapter(options),
			true
		);
	}
	const url = get('ics');
	if (url) {
		// A poll must not be answered from the copy that the poll before it fetched.
		const maxAge = (get('refreshInterval') ?? 0) / 2 || undefined;
		const options = { url, headers: get('headers'), maxAge };
		return lazyAdapter(async () => {
			const feed = await (await import('../ical/adapter.js')).createICalAdapter(options);
			return Object.assign(feed, { expire: feed.refresh });
		});
	}
	const schedule = get('schedule');
	if (!schedule) return;
	const options = { mondayStart: get('mondayStart') };
	return lazyAdapter(async () =>
		(await import('../adapters/recurring.js')).createRecurringAdapter(schedule, options)
	);
}
