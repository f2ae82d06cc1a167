import type { CalendarView } from '../../ui/context/props.js';
import WeekHeatmap from './WeekHeatmap.svelte';
import EventTable from './EventTable.svelte';
import DayTimeline from './DayTimeline.svelte';
import WeekTimeline from './WeekTimeline.svelte';
import YearGrid from './YearGrid.svelte';
import { defaultViews } from './default-views.js';

/** Every built-in view. */
export const allViews: CalendarView[] = /* @__PURE__ */ defaultViews.concat(
	{ id: 'week-timeline', label: 'Timeline', granularity: 'week', component: WeekTimeline },
	{ id: 'day-timeline', label: 'Timeline', granularity: 'day', component: DayTimeline },
	{ id: 'week-heatmap', label: 'Heatmap', granularity: 'week', component: WeekHeatmap },
	{ id: 'table', label: 'Table', granularity: 'month', component: EventTable },
	{ id: 'year', label: 'Year', granularity: 'year', component: YearGrid }
);
