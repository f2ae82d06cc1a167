import type { EngineHost } from '../../engine/engine.svelte.js';
import type { Feature } from '../../engine/features.svelte.js';
import type { Gestures } from './index.svelte.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		gestures: Gestures;
	}
}

/** Handles the mouse, touch and the keyboard in every view. */
export const gestures: Feature<EngineHost> = {
	name: 'gestures',
	// A linked event is scrolled into view by the gestures, without any input.
	need: ({ engine }) => (engine.selection.revealed ? 'draw' : 'input'),
	load: () => import('./index.svelte.js')
};
