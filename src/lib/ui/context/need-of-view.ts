import type { Need } from '../../engine/features.svelte.js';
import type { CalendarContext } from './context.js';
import type { CalendarView } from './props.js';

/** Returns when a view's code is needed: `draw` if it is the current view, or `later` if it is only offered. */
export function needOfView(component: unknown, { engine, props }: CalendarContext): Need | false {
	if ((engine.view.current as CalendarView).component === component) return 'draw';
	return !!props.views?.some((view) => view.component === component) && 'later';
}
