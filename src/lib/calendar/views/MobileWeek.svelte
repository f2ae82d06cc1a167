<!-- @component A week for phones, as a list of days; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';
	import PlannerList from '../../views/agenda/PlannerList.svelte';

	let given: ViewProps<T> = $props();
</script>

<ViewFrame view="week-planner" {given} mobile>
	<PlannerList />
</ViewFrame>
