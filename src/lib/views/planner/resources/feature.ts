import type { EngineHost } from '../../../engine/engine.svelte.js';
import type { Feature } from '../../../engine/features.svelte.js';
import '../../../ui/grid/resource-heading.css';
import './resources.css';

declare module '../../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		resources: typeof import('./index.js');
	}
}

/** Gives each resource a column in the planners. */
export const resources: Feature<EngineHost> = {
	name: 'resources',
	need: ({ engine }) => engine.resources.list.length > 0 && 'draw',
	load: () => import('./index.js')
};
