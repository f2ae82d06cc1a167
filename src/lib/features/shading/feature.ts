import type { EngineHost } from '../../engine/engine.svelte.js';
import type { Feature } from '../../engine/features.svelte.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		shading: typeof import('./index.js');
	}
}

/** Draws what lies behind events: closed time, background events and buffers. */
export const shading: Feature<EngineHost> = {
	name: 'shading',
	need: ({ engine: { backgroundEvents, gridEvents, options, resources } }) =>
		!!(
			options.workingHours ||
			options.blockedSlots ||
			options.disabledDates ||
			options.validRange ||
			resources.hasHours ||
			backgroundEvents.length ||
			gridEvents.some(({ buffer }) => buffer)
		) && 'draw',
	load: () => import('./index.js')
};
