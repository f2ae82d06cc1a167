import type { EngineHost } from '../../engine/engine.svelte.js';
import type { Feature } from '../../engine/features.svelte.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		recurrence: typeof import('./index.js');
	}
}

/** Expands series into their occurrences, and plans changes to them. */
export const recurrence: Feature<EngineHost> = {
	name: 'recurrence',
	need: ({ engine }) => (engine.events.hasSeries ? 'draw' : 'use'),
	load: () => import('./index.js')
};
