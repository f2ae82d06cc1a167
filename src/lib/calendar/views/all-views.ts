import type { CalendarView } from '../../ui/context/props.js';
import Timeline from '../../views/timeline/Timeline.svelte';
import WeekHeatmap from './WeekHeatmap.svelte';
import EventTable from './EventTable.svelte';
import MultiMonth from './MultiMonth.svelte';
import WeekRow from './WeekRow.svelte';
import YearGrid from './YearGrid.svelte';
import { builtInView, defaultViews } from './default-views.js';

/** Every built-in view. */
export const allViews: CalendarView[] = /* @__PURE__ */ defaultViews.concat(
	builtInView('week-timeline', 'Timeline', Timeline),
	builtInView('day-timeline', 'Timeline', Timeline),
	builtInView('week-heatmap', 'Heatmap', WeekHeatmap),
	builtInView('table', 'Table', EventTable),
	builtInView('year', 'Year', YearGrid),
	// The timelines share one component, so that a pinch can go on from one period into the next.
	builtInView('month-timeline', 'Timeline', Timeline),
	builtInView('year-timeline', 'Timeline', Timeline),
	builtInView('week-row', 'Grid', WeekRow),
	builtInView('multi-month', 'Months', MultiMonth)
);
