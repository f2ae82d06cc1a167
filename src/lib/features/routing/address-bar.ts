import {
	parseCalendarSearchParams,
	serializeCalendarParams,
	type CalendarRoute
} from '../../core/route.js';

/** The route in the page's address, if there is a page. */
export function readAddress(): CalendarRoute | undefined {
	return globalThis.history && parseCalendarSearchParams(location.search);
}

/** Puts a route in the address, keeping its other parts and adding no history entry. */
export function writeAddress(route: CalendarRoute): void {
	const url = new URL(location.href);
	// Other parameters stay as they are written, which may be in another encoding.
	const pairs = url.search.slice(1).split('&');
	const others = pairs.filter((keep) => `${serializeCalendarParams({}, { keep })}`);
	const own = `${serializeCalendarParams(route, { defaultView: '' })}`;
	url.search = [...others, own].filter(Boolean).join('&');
	if (String(url.searchParams) === String(new URLSearchParams(location.search))) return;
	try {
		// SvelteKit wraps `history.replaceState` to warn that its state may be lost; here it is kept.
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
		// Another path without one of our dates or views is likely a page that is about to replace this one.
		if (location.pathname !== pathname && !isOwn(readAddress() ?? {})) return;
		pathname = location.pathname;
		onchange();
	};
	// Only the Navigation API tells of a router's `pushState`.
	const { navigation } = globalThis as { navigation?: EventTarget };
	const listeners = new AbortController();
	addEventListener('popstate', changed, listeners);
	navigation?.addEventListener('currententrychange', changed, listeners);
	return () => listeners.abort();
}
