import type { Need } from '../../engine/features.svelte.js';
import type { CalendarContext } from './context.js';
import type { CalendarView } from './props.js';

/** A view's code is needed to draw it when it is chosen, and is fetched later while it is only on offer. */
export function needOfView(component: unknown, { engine, props }: CalendarContext): Need | false {
	if ((engine.view.current as CalendarView).component === component) return 'draw';
	return !!props.views?.some((view) => view.component === component) && 'later';
}
