import type { Calendar, CalendarOptions } from 'fullcalendar';
import type { Mounted, Stage } from '../types.js';
import { finderIn, marked } from './marks.js';

/** Mounts either FullCalendar version with what Daytide has on: editing, a now line and "+N more". */
export function drive(
	Version: typeof Calendar,
	target: HTMLElement,
	stage: Stage,
	options: CalendarOptions
): Mounted {
	const calendar = new Version(target, {
		...options,
		events: marked(stage),
		now: stage.now,
		firstDay: 1,
		height: innerHeight,
		editable: true,
		selectable: true,
		nowIndicator: true,
		dayMaxEvents: true,
		fixedWeekCount: false
	});
	calendar.render();
	return {
		next: () => calendar.next(),
		move: ({ id, start, end, resourceId }) =>
			calendar.batchRendering(() => {
				const event = calendar.getEventById(id);
				event.setDates(start, end);
				if (resourceId) event.setResources([resourceId]);
			}),
		elementOf: finderIn(target)
	};
}
