import type { CalendarView } from '../../ui/context/props.js';
import LazyAgenda from '../../views/agenda/LazyAgenda.svelte';
import LazyMonth from '../../views/month/LazyMonth.svelte';
import DayGrid from './DayGrid.svelte';
import WeekGrid from './WeekGrid.svelte';

/** The views that a calendar offers unless it is given others. */
export const defaultViews: CalendarView[] = [
	{ id: 'week-planner', label: 'Planner', granularity: 'week', component: WeekGrid },
	{ id: 'day-planner', label: 'Planner', granularity: 'day', component: DayGrid },
	{ id: 'week-agenda', label: 'Agenda', granularity: 'week', component: LazyAgenda },
	{ id: 'day-agenda', label: 'Agenda', granularity: 'day', component: LazyAgenda },
	{ id: 'month', label: 'Month', granularity: 'month', component: LazyMonth }
];
