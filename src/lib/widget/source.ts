import { createRecurringAdapter } from '../adapters/recurring.js';
import { createRestAdapter } from '../adapters/rest.js';
import type { CalendarAdapter } from '../core/adapter.js';
import type { Inputs } from './inputs.svelte.js';

/** The adapter for the first source that is given; none leaves the calendar to `events`. */
export function adapterOf(inputs: Inputs): CalendarAdapter | undefined {
	const adapter = inputs.get('adapter');
	if (adapter) return adapter;
	const api = inputs.get('api');
	if (api) {
		return createRestAdapter({ baseUrl: baseOf(api), headers: inputs.get('headers') });
	}
	const schedule = inputs.get('schedule');
	return schedule && createRecurringAdapter(schedule, { mondayStart: inputs.get('mondayStart') });
}

// People paste the address at which they saw their events.
function baseOf(api: string): string {
	const url = /^(?:\w+:)?\/\/[^/]*\/*$/.test(api)
		? undefined
		: /^([^?#]*\/)?events\/*([?#].*)?$/.exec(api);
	return url ? `${url[1] ?? './'}${url[2] ?? ''}` : api;
}
