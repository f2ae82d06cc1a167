import type { Feature } from '../../engine/features.svelte.js';
import type { CalendarContext } from '../../ui/context/context.js';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		search: typeof import('./index.js');
	}
}

/** Filters events by text, and has the toolbar's search field and legend. */
export const search: Feature<CalendarContext> = {
	name: 'search',
	need: ({ engine: { filters }, props }) =>
		!!(props.showSearch || props.showLegend || filters.search || filters.hidden.length) && 'draw',
	load: () => import('./index.js')
};
