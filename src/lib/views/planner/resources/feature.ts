import type { EngineHost } from '../../../engine/engine.svelte.js';
import type { Feature } from '../../../engine/features.svelte.js';
import type { ResourceParts } from './index.js';

declare module '../../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		resources: ResourceParts;
	}
}

/** Arranges resources as a tree, and gives each a column in the planners. */
export const resources: Feature<EngineHost> = {
	name: 'resources',
	need: ({ engine }) => engine.resources.list.length > 0 && 'draw',
	load: () => import('./index.js')
};
