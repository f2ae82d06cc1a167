import type { EngineHost } from '../../engine/engine.svelte.js';
import type { Feature } from '../../engine/features.svelte.js';
import type { Routing } from './routing.svelte.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		routing: Routing<T>;
	}
}

/** Keeps the calendar in step with a router or with the page's address. */
export const routing: Feature<EngineHost> = {
	name: 'routing',
	need: ({ engine: { options } }) =>
		options.route || options.syncUrl ? 'start' : !!options.onroutechange && 'later',
	load: () => import('./routing.svelte.js')
};
