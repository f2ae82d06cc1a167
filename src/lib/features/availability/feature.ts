import type { EngineHost } from '../../engine/engine.svelte.js';
import type { Feature } from '../../engine/features.svelte.js';
import type { ScheduleState } from './index.svelte.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		availability: ScheduleState;
	}
}

/** Reads working hours, blocked slots and disabled dates, for shading and for the rules. */
export const availability: Feature<EngineHost> = {
	name: 'availability',
	need: ({ engine: { options } }) =>
		!!(
			options.workingHours ||
			options.blockedSlots ||
			options.disabledDates ||
			options.resources
		) && 'draw',
	load: () => import('./index.svelte.js')
};
