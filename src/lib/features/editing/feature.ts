import type { EngineHost } from '../../engine/engine.svelte.js';
import type { Feature } from '../../engine/features.svelte.js';
import type { Editing } from './editing.svelte.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		editing: Editing<T>;
	}
}

/** Turns the user's gestures into transactions, and reports how they ended. */
export const editing: Feature<EngineHost> = {
	name: 'editing',
	need: ({ engine }) => (engine.options.readOnly ? 'use' : 'input'),
	load: () => import('./index.js')
};
