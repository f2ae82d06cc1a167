import {
	parseCalendarSearchParams,
	serializeCalendarParams,
	type CalendarRoute
} from '../../core/route.js';

/** Reads the route from the page's URL. Returns undefined on a server. */
export function readAddress(): CalendarRoute | undefined {
	return globalThis.history && parseCalendarSearchParams(location.search);
}

/** Writes a route to the URL. It keeps the rest of the URL and adds no history entry. */
export function writeAddress(route: CalendarRoute): void {
	const url = new URL(location.href);
	// Other parameters are copied unchanged, as they may use another encoding.
	const pairs = url.search.slice(1).split('&');
	const others = pairs.filter((keep) => `${serializeCalendarParams({}, { keep })}`);
	const own = `${serializeCalendarParams(route, { defaultView: '' })}`;
	url.search = [...others, own].filter(Boolean).join('&');
	if (String(url.searchParams) === String(new URLSearchParams(location.search))) return;
	try {
		// SvelteKit wraps `history.replaceState` to warn about lost state. This call keeps the state,
		// so it skips the wrapper.
		History.prototype.replaceState.call(history, history.state, '', url);
	} catch {
		// Safari limits how often the address may change, and a sandboxed frame forbids it.
	}
}

/** Calls `onchange` when the address changes, until the returned function is called. */
export function watchAddress(
	onchange: () => void,
	isOwn: (route: CalendarRoute) => boolean
): () => void {
	let { pathname } = location;
	const changed = (): void => {
		// A new path without a date or a view probably belongs to a page that is about to replace this
		// one.
		if (location.pathname !== pathname && !isOwn(readAddress() ?? {})) return;
		pathname = location.pathname;
		onchange();
	};
	// Only the Navigation API reports a router's `pushState`.
	const { navigation } = globalThis as { navigation?: EventTarget };
	const listeners = new AbortController();
	addEventListener('popstate', changed, listeners);
	navigation?.addEventListener('currententrychange', changed, listeners);
	return () => listeners.abort();
}
