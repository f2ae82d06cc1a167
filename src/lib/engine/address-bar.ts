import {
	parseCalendarSearchParams,
	serializeCalendarParams,
	type CalendarRoute
} from '../core/route.js';

/** The route in the page's address, if there is a page. */
export function readAddress(): CalendarRoute | undefined {
	return globalThis.history && parseCalendarSearchParams(location.search);
}

/** Puts a route in the address, keeping its other parts and adding no history entry. */
export function writeAddress(route: CalendarRoute): void {
	const url = new URL(location.href);
	url.search = String(serializeCalendarParams(route, { keep: url.search, defaultView: '' }));
	if (String(url.searchParams) === String(new URLSearchParams(location.search))) return;
	try {
		// SvelteKit wraps `history.replaceState` to warn that its state may be lost; here it is kept.
		History.prototype.replaceState.call(history, history.state, '', url);
	} catch {
		// Safari limits how often the address may change, and a sandboxed frame forbids it.
	}
}

/** Calls `onchange` when the address changes within this page, until the returned function is called. */
export function watchAddress(onchange: () => void): () => void {
	const { pathname } = location;
	const changed = (): void => void (location.pathname === pathname && onchange());
	// Only the Navigation API tells of a router's `pushState`.
	const { navigation } = globalThis as { navigation?: EventTarget };
	addEventListener('popstate', changed);
	navigation?.addEventListener('currententrychange', changed);
	return () => {
		removeEventListener('popstate', changed);
		navigation?.removeEventListener('currententrychange', changed);
	};
}
