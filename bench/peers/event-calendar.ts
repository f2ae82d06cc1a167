import {
	Calendar,
	DayGrid,
	Interaction,
	ResourceTimeGrid,
	ResourceTimeline,
	TimeGrid
} from '@event-calendar/core';
import { mount as mountComponent } from 'svelte';
import type { Mounted, Stage } from '../types.js';
import { finderIn, marked } from './marks.js';

const VIEWS = {
	week: ['timeGridWeek', TimeGrid],
	month: ['dayGridMonth', DayGrid],
	day: ['resourceTimeGridDay', ResourceTimeGrid],
	monthTimeline: ['resourceTimelineMonth', ResourceTimeline]
};

export function mount(target: HTMLElement, stage: Stage): Mounted {
	const [view, plugin] = VIEWS[stage.view];
	const calendar = mountComponent(Calendar, {
		target,
		props: {
			plugins: [plugin, Interaction],
			options: {
				view,
				events: marked(stage),
				resources: stage.resources?.map(({ id, label }) => ({ id, title: label })) ?? [],
				date: stage.now,
				firstDay: 1,
				height: `${innerHeight}px`,
				editable: true,
				selectable: true,
				nowIndicator: true,
				dayMaxEvents: true,
				...(stage.view === 'day' && { columnWidth: '120px' })
			}
		}
	});
	return {
		next: () => calendar.next(),
		move: ({ id, start, end, resourceId }) =>
			calendar.updateEvent({
				...calendar.getEventById(id),
				start,
				end,
				resourceIds: resourceId ? [resourceId] : []
			}),
		elementOf: finderIn(target)
	};
}
