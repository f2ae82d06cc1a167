import type { EngineHost } from '../../engine/engine.svelte.js';
import type { Feature } from '../../engine/features.svelte.js';
import type { Validator } from './index.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		validation: Validator<T>;
	}
}

/** Runs the app's rules, and those behind blocked slots, disabled dates, `validRange` and the duration limits. */
export const validation: Feature<EngineHost> = {
	name: 'validation',
	need({ engine: { options } }) {
		const { rules, blockedSlots, disabledDates, minDuration, maxDuration, readOnly } = options;
		const canRefuse = rules || blockedSlots || disabledDates || minDuration || maxDuration;
		return !!(canRefuse || options.validRange) && (readOnly ? 'use' : 'input');
	},
	load: () => import('./index.js')
};
