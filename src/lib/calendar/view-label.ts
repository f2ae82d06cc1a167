import type { CalendarLabels } from '../core/labels.js';
import type { CalendarView } from '../stage/props.js';

const BUILT_IN = /^(Planner|Agenda|Day|Week|Month|Year)$/;

/** A view's label in the calendar's language, if it is one of the built-in words. */
export function labelOfView({ label }: CalendarView, labels: CalendarLabels): string {
	return BUILT_IN.test(label) ? labels[label.toLowerCase() as 'planner'] : label;
}
