import type { EngineHost } from '../../engine/engine.svelte.js';
import type { Feature } from '../../engine/features.svelte.js';
import type { CommitQueue } from './commit-queue.svelte.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		saving: CommitQueue<T>;
	}
}

/** Commits transactions to the adapter, and undoes them. */
export const saving: Feature<EngineHost> = {
	name: 'saving',
	need: ({ engine }) => (engine.options.readOnly ? 'use' : 'input'),
	load: () => import('./commit-queue.svelte.js')
};
