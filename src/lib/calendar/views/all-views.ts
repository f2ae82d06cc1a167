import type { CalendarView } from '../../ui/context/props.js';
import WeekHeatmap from './WeekHeatmap.svelte';
import EventTable from './EventTable.svelte';
import DayTimeline from './DayTimeline.svelte';
import WeekTimeline from './WeekTimeline.svelte';
import YearGrid from './YearGrid.svelte';
import { builtInView, defaultViews } from './default-views.js';

/** Every built-in view. */
export const allViews: CalendarView[] = /* @__PURE__ */ defaultViews.concat(
	builtInView('week-timeline', 'Timeline', WeekTimeline),
	builtInView('day-timeline', 'Timeline', DayTimeline),
	builtInView('week-heatmap', 'Heatmap', WeekHeatmap),
	builtInView('table', 'Table', EventTable),
	builtInView('year', 'Year', YearGrid)
);
