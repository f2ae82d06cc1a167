import type { Feature } from '../../engine/features.svelte.js';
import type { CalendarContext } from '../../ui/context/context.js';
import { needOfView } from '../../ui/context/need-of-view.js';
import LazyAgenda from './LazyAgenda.svelte';

declare module '../../engine/features.svelte.js' {
	interface FeatureParts<T> {
		agenda: typeof import('./index.js');
	}
}

/** The agendas of `defaultViews`, and the list that takes the week planner's place on a phone. */
export const agenda: Feature<CalendarContext> = {
	name: 'agenda',
	need: (context) =>
		context.size.mobile && context.engine.view.granularity === 'week'
			? 'draw'
			: needOfView(LazyAgenda, context) || 'later',
	load: () => import('./index.js')
};
