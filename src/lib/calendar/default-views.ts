import type { CalendarView } from '../stage/props.js';
import Agenda from '../views/agenda/Agenda.svelte';
import MonthGrid from '../views/month/MonthGrid.svelte';
import MobileWeek from '../views/agenda/MobileWeek.svelte';
import DayGrid from '../views/planner/DayGrid.svelte';
import WeekGrid from '../views/planner/WeekGrid.svelte';

/** The views that a calendar offers unless it is given others. */
export const defaultViews: CalendarView[] = [
	{ id: 'week-planner', label: 'Planner', granularity: 'week', component: WeekGrid },
	{ id: 'day-planner', label: 'Planner', granularity: 'day', component: DayGrid },
	{
		id: 'week-agenda',
		label: 'Agenda',
		granularity: 'week',
		component: Agenda,
		props: { mode: 'week' }
	},
	{
		id: 'day-agenda',
		label: 'Agenda',
		granularity: 'day',
		component: Agenda,
		props: { mode: 'day' }
	},
	{ id: 'month', label: 'Month', granularity: 'month', component: MonthGrid }
];

/** The component that takes the week planner's place on a phone. */
export function standInFor({ component }: CalendarView): CalendarView['component'] | undefined {
	if (component === WeekGrid) return MobileWeek;
}
