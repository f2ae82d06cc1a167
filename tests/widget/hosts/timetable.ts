import { createElement } from 'react';

const events = [{ id: 'a', title: 'Yoga', start: '2026-03-04T10:00Z' }];

/** The manual's React example, which a server renders and the browser hydrates. */
export function Timetable({ onclick, view = 'week-planner' }) {
	return createElement('day-calendar', {
		className: 'wide',
		date: '2026-03-04',
		view,
		events: JSON.stringify(events),
		visibleHours: '7-21',
		editable: true,
		ref(element) {
			element.addEventListener('eventclick', onclick);
			return () => element.removeEventListener('eventclick', onclick);
		}
	});
}
