import type { CalendarView } from '../stage/props.js';
import WeekHeatmap from '../views/heatmap/WeekHeatmap.svelte';
import EventTable from '../views/table/EventTable.svelte';
import DayTimeline from '../views/timeline/DayTimeline.svelte';
import WeekTimeline from '../views/timeline/WeekTimeline.svelte';
import YearGrid from '../views/year/YearGrid.svelte';
import { defaultViews } from './default-views.js';

/** Every built-in view. */
export const allViews: CalendarView[] = /* @__PURE__ */ defaultViews.concat(
	{ id: 'week-timeline', label: 'Timeline', granularity: 'week', component: WeekTimeline },
	{ id: 'day-timeline', label: 'Timeline', granularity: 'day', component: DayTimeline },
	{ id: 'week-heatmap', label: 'Heatmap', granularity: 'week', component: WeekHeatmap },
	{ id: 'table', label: 'Table', granularity: 'month', component: EventTable },
	{ id: 'year', label: 'Year', granularity: 'year', component: YearGrid }
);
