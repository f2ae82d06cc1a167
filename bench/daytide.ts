import {
	Calendar,
	createMemoryAdapter,
	DayTimeline,
	defaultViews,
	EventTable,
	MonthTimeline
} from 'daytide';
import { mount as mountComponent } from 'svelte';
import type { Mounted, Stage } from './types.js';

const VIEWS = {
	week: 'week-planner',
	month: 'month',
	day: 'day-planner',
	timeline: 'day-timeline',
	monthTimeline: 'month-timeline',
	agenda: 'week-agenda',
	table: 'table'
};
/** The views that are not among the default ones. */
const OWN_VIEWS = {
	timeline: [{ id: 'day-timeline', label: 'Timeline', granularity: 'day', component: DayTimeline }],
	monthTimeline: [
		{ id: 'month-timeline', label: 'Timeline', granularity: 'month', component: MonthTimeline }
	],
	table: [{ id: 'table', label: 'Table', granularity: 'month', component: EventTable }]
};

export function mount(target: HTMLElement, { view, events, resources, now }: Stage): Mounted {
	const { engine } = mountComponent(Calendar, {
		target,
		props: {
			adapter: createMemoryAdapter(events),
			view: VIEWS[view],
			views: OWN_VIEWS[view] ?? defaultViews,
			resources,
			height: innerHeight,
			now: () => now
		}
	});
	return {
		next: () => engine.view.next(),
		move: ({ id, ...place }) => engine.events.update(id, place),
		elementOf: (id) => target.querySelector(`[data-event-id="${id}"]`)
	};
}
