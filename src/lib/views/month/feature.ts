import type { Feature } from '../../engine/features.svelte.js';
import type { CalendarContext } from '../../ui/context/context.js';
import { needOfView } from '../../ui/context/need-of-view.js';
import LazyMonth from './LazyMonth.svelte';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		month: typeof import('./index.js');
	}
}

/** The month view of `defaultViews`. */
export const month: Feature<CalendarContext> = {
	name: 'month',
	need: (context) => needOfView(LazyMonth, context),
	load: () => import('./index.js')
};
