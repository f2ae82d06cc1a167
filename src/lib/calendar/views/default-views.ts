import type { CalendarView } from '../../ui/context/props.js';
import Agenda from './Agenda.svelte';
import MonthGrid from './MonthGrid.svelte';
import MobileWeek from './MobileWeek.svelte';
import DayGrid from './DayGrid.svelte';
import WeekGrid from './WeekGrid.svelte';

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
