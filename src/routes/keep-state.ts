import { browser } from '$app/environment';
import { onDestroy } from 'svelte';

const kept = new Map<string, unknown>();

/** Keeps a page's state while the visitor looks at other pages, such as its source. */
export function keepState<State>(
	page: string,
	capture: () => State,
	restore: (state: State) => void
): void {
	// On the server, the map would be shared by all visitors.
	if (!browser) return;
	if (kept.has(page)) restore(kept.get(page) as State);
	onDestroy(() => kept.set(page, capture()));
}
