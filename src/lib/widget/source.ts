import { createRecurringAdapter } from '../adapters/recurring.js';
import { createRestAdapter } from '../adapters/rest.js';
import type { CalendarAdapter } from '../core/adapter.js';
import type { ICalAdapter, ICalAdapterOptions } from '../ical/adapter.js';
import { withOwnErrors } from './foreign-adapter.js';
import { loadICalFile } from './ical-file.js';
import type { Inputs } from './inputs.svelte.js';

/** The adapter for the first source that is given; none leaves the calendar to `events`. */
export function adapterOf(inputs: Inputs): CalendarAdapter | undefined {
	const adapter = inputs.get('adapter');
	if (adapter) return withOwnErrors(adapter);
	const api = inputs.get('api');
	if (api) {
		return createRestAdapter({ baseUrl: baseOf(api), headers: inputs.get('headers') });
	}
	const url = inputs.get('ics');
	if (url) return feedAdapter({ url, headers: inputs.get('headers') });
	const schedule = inputs.get('schedule');
	return schedule && createRecurringAdapter(schedule, { mondayStart: inputs.get('mondayStart') });
}

// The parser loads as part of the events, so its failure has the same message and retry.
function feedAdapter(options: ICalAdapterOptions): CalendarAdapter {
	let feed: ICalAdapter | undefined;
	return {
		async fetchEvents(range, load) {
			const { createICalAdapter } = await loadICalFile();
			return (feed ??= createICalAdapter(options)).fetchEvents(range, load);
		},
		peekEvents: (range, load) => feed?.peekEvents(range, load)
	};
}

// People paste the address at which they saw their events.
function baseOf(api: string): string {
	const url = /^(?:\w+:)?\/\/[^/]*\/*$/.test(api)
		? undefined
		: /^([^?#]*\/)?events\/*([?#].*)?$/.exec(api);
	return url ? `${url[1] ?? './'}${url[2] ?? ''}` : api;
}
