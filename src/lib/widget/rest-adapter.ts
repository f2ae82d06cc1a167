import { createRestReader, type RestAdapterOptions } from '../adapters/rest/reader.js';
import type { CalendarAdapter } from '../core/adapter.js';
import type { EventData } from '../core/event.js';

/** A REST adapter whose code for saving is fetched with the first write. */
export function createSplitRestAdapter(options: RestAdapterOptions): CalendarAdapter {
	const reader = createRestReader<EventData>({ ...options, baseUrl: baseOf(`${options.baseUrl}`) });
	const writer = async (): Promise<
		Pick<Required<CalendarAdapter>, `${'create' | 'update' | 'delete'}Event`>
	> => (await import('../adapters/rest/writer.js')).createRestWriter(reader);
	return {
		...reader.adapter,
		createEvent: async (...values) => (await writer()).createEvent(...values),
		updateEvent: async (...values) => (await writer()).updateEvent(...values),
		deleteEvent: async (...values) => (await writer()).deleteEvent(...values)
	};
}

// People paste the address at which they saw their events.
function baseOf(api: string): string {
	const url = /^(?:\w+:)?\/\/[^/]*\/*$/.test(api)
		? undefined
		: /^([^?#]*\/)?events\/*([?#].*)?$/.exec(api);
	return url ? `${url[1] ?? './'}${url[2] ?? ''}` : api;
}
