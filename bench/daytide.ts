import { Calendar, createMemoryAdapter, DayTimeline, defaultViews, EventTable } from 'daytide';
import { mount as mountComponent } from 'svelte';
import type { Mounted, Stage } from './types.js';

const VIEWS = {
	week: 'week-planner',
	month: 'month',
	day: 'day-planner',
	timeline: 'day-timeline',
	agenda: 'week-agenda',
	table: 'table'
};
const TIMELINE = {
	id: 'day-timeline',
	label: 'Timeline',
	granularity: 'day',
	component: DayTimeline
} as const;
const TABLE = { id: 'table', label: 'Table', granularity: 'month', component: EventTable } as const;

export function mount(target: HTMLElement, { view, events, resources, now }: Stage): Mounted {
	const { engine } = mountComponent(Calendar, {
		target,
		props: {
			adapter: createMemoryAdapter(events),
			view: VIEWS[view],
			views: view === 'timeline' ? [TIMELINE] : view === 'table' ? [TABLE] : defaultViews,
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
