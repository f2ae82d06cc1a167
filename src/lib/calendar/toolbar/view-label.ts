import type { CalendarLabels } from '../../core/labels.js';
import type { Granularity } from '../../engine/view/periods.js';
import type { CalendarView } from '../../ui/context/props.js';

/** The periods, shortest first. */
export const GRANULARITIES: readonly Granularity[] = ['day', 'week', 'month', 'year'];

const BUILT_IN = /^(Planner|Agenda|Timeline|Heatmap|Grid|Months|Table|Day|Week|Month|Year)$/;

/** A view's label, translated if it is one of the built-in ones. */
export function labelOfView({ label }: CalendarView, labels: CalendarLabels): string {
	return BUILT_IN.test(label) ? labels[label.toLowerCase() as 'planner'] : label;
}
