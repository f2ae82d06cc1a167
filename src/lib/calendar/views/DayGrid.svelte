<!-- @component The time grid of a day; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';
	import type { CalendarView } from '../../ui/context/props.js';
	import { findCalendarContext } from '../../ui/context/context.js';
	import Self from './DayGrid.svelte';
	import Planner from '../../views/planner/Planner.svelte';

	let given: ViewProps<T> = $props();

	const outer = findCalendarContext();
	// Inside a calendar, this switches to the phone layout without remounting, so that rotating the
	// phone keeps the scroll position.
	const weekStrip = $derived(
		outer?.size.mobile && (outer.engine.view.current as CalendarView).component === Self
	);
</script>

<ViewFrame view="day-planner" {given}>
	<Planner {weekStrip} />
</ViewFrame>
