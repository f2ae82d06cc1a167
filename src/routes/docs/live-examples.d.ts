declare module 'virtual:live-examples' {
	import type { Component } from 'svelte';

	/** Loads each live example of the manual, by its page and its place there, such as `calendar.0`. */
	const examples: Record<string, () => Promise<{ default: Component }>>;
	export default examples;
}
