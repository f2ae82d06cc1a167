import type { Component } from 'svelte';
import { builtInPeriods, findView } from '../../engine/view/periods.js';
import type { CalendarView } from '../../ui/context/props.js';
import LazyAgenda from '../../views/agenda/LazyAgenda.svelte';
import LazyMonth from '../../views/month/LazyMonth.svelte';
import DayGrid from './DayGrid.svelte';
import WeekGrid from './WeekGrid.svelte';

/** Gives a label and a component to one of `builtInPeriods`. */
/* @__NO_SIDE_EFFECTS__ */
export function builtInView(id: string, label: string, component: Component<never>): CalendarView {
	return { ...findView(builtInPeriods, id), label, component };
}

/** The views that a calendar offers unless it is given others. */
export const defaultViews: CalendarView[] = [
	builtInView('week-planner', 'Planner', WeekGrid),
	builtInView('day-planner', 'Planner', DayGrid),
	builtInView('week-agenda', 'Agenda', LazyAgenda),
	builtInView('day-agenda', 'Agenda', LazyAgenda),
	builtInView('month', 'Month', LazyMonth)
];
