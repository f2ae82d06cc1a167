import { combineAdapters } from '../adapters/combine.js';
import type { CalendarAdapter } from '../core/adapter.js';
import type { EventInput } from '../core/event.js';
import { idOf } from '../core/read-event.js';
import type { DayCalendarSource } from '../widget.js';
import type { ExpiringAdapter } from './lazy-adapter.js';
import { sourceAdapter, type SourceOptions } from './source-adapter.js';

type Defaults = Pick<EventInput, 'color' | 'category'>;

/** Shows the items of `sources` together. `shared` has the element's options, for those without their own. */
export function combineSources(
	sources: readonly DayCalendarSource[],
	shared: SourceOptions
): ExpiringAdapter {
	// The element's headers may hold a token, which another site's feed must not get.
	const trusted = [originOf(''), originOf(sources.find((source) => source?.api)?.api)];
	const adapters = sources.map((source, index): ExpiringAdapter => {
		const { api, ics, events, color, label } = source ?? {};
		const headers = trusted.includes(originOf(api ?? ics)) ? shared.headers : undefined;
		const options: SourceOptions = { ...shared, headers, ...source };
		const adapter = sourceAdapter((name) => options[name]);
		if (adapter) return withDefaults(adapter, { color, category: label });
		if (!Array.isArray(events)) {
			const message = `Attribute "sources": item ${index + 1} needs api, ics, schedule or a list of events`;
			return { fetchEvents: () => Promise.reject(new Error(message)) };
		}
		const list = { fetchEvents: async () => [...events], peekEvents: () => [...events] };
		return withDefaults(list, { color, category: label });
	});
	return {
		...(combineAdapters(adapters) as CalendarAdapter),
		expire: () => adapters.forEach((adapter) => adapter.expire?.())
	};
}

function originOf(address: string = ''): string | undefined {
	const url = String(address).replace(/^\s*webcals?:/i, 'https:');
	return URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).origin : undefined;
}

/** Gives a source's events the fields that they lack, and keeps those out of what is stored. */
function withDefaults(adapter: ExpiringAdapter, defaults: Defaults): ExpiringAdapter {
	const fields = (['color', 'category'] as const).filter((field) => defaults[field]);
	const { createEvent, updateEvent } = adapter;

	function add(event: EventInput): EventInput {
		if (!event || typeof event !== 'object') return event;
		// An event without an id is known by its object, so the copy must carry that id.
		const shown = { ...event, id: idOf(event) };
		for (const field of fields) shown[field] ||= defaults[field];
		return shown;
	}

	function omit<Fields extends Defaults>(event: Fields): Fields {
		const stored = { ...event };
		for (const field of fields) if (stored[field] === defaults[field]) stored[field] = undefined;
		return stored;
	}

	return {
		...adapter,
		fetchEvents: async (...values) => (await adapter.fetchEvents(...values)).map(add),
		peekEvents: (...values) => adapter.peekEvents?.(...values)?.map(add),
		createEvent: createEvent && ((event, options) => createEvent(omit(event), options).then(add)),
		updateEvent:
			updateEvent && ((id, patch, options) => updateEvent(id, omit(patch), options).then(add))
	};
}
