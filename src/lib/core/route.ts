import { parseDateText } from './date-text.js';
import { dayToIso } from './day.js';
import type { TimeInput } from './event.js';
import { readDay } from './read-time.js';
import { getZone } from './zone.js';

/** What a link to a calendar holds. */
export interface CalendarRoute {
	view?: string;
	/** `YYYY-MM-DD`. */
	date?: string;
	/** The id of the selected event. */
	event?: string;
	/** The search text. */
	q?: string;
	/** The categories that are hidden. */
	hidden?: string[];
}

/** A route as it may be given, with its date in any form. */
export type RouteInput = Omit<CalendarRoute, 'date'> & { date?: TimeInput };

/** The options of `serializeCalendarParams`. */
export interface SerializeOptions {
	/** The URL's present parameters; those that are not the calendar's are kept. */
	keep?: URLSearchParams | string;
	/** The view that is left out; `week-planner` unless the calendar opens on another. */
	defaultView?: string;
}

const KEYS = ['view', 'date', 'event', 'q', 'hidden'] as const;

/** Parses the route in a URL's parameters, and ignores invalid values. */
export function parseCalendarSearchParams(params: URLSearchParams | string): CalendarRoute {
	const search = new URLSearchParams(params);
	const view = search.get('view')?.trim();
	const hidden = [...new Set(search.getAll('hidden').filter(Boolean))];
	const route = {
		view: view && /^[\p{L}\p{N}][\p{L}\p{N}_ .:-]*$/u.test(view) ? view : undefined,
		date: readDate(() => parseDateText(search.get('date') ?? '').day),
		event: search.get('event'),
		q: search.get('q'),
		hidden: hidden.length ? hidden : undefined
	};
	return Object.fromEntries(Object.entries(route).filter(([, value]) => value));
}

/** A route as a URL's parameters, without what is empty or the default. */
export function serializeCalendarParams(
	route: RouteInput,
	options: SerializeOptions | URLSearchParams = {}
): URLSearchParams {
	const { keep, defaultView = 'week-planner' } =
		options instanceof URLSearchParams ? { keep: options } : options;
	const params = new URLSearchParams(keep);
	const values = {
		...route,
		view: route.view === defaultView ? undefined : route.view,
		date: route.date ? readDate(() => readDay(route.date, getZone(), 'date')) : undefined
	};
	for (const key of KEYS) {
		params.delete(key);
		for (const value of [values[key]].flat()) if (value) params.append(key, value);
	}
	return params;
}

function readDate(read: () => number): string | undefined {
	try {
		const iso = dayToIso(read());
		return /^(?!0000)\d{4}-/.test(iso) ? iso : undefined;
	} catch {
		return undefined;
	}
}
