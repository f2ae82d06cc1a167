<!-- @component A day grid for phones, under a week strip; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';
	import Planner from '../../views/planner/Planner.svelte';

	let given: ViewProps<T> = $props();
</script>

<ViewFrame view="day-planner" {given} mobile>
	<Planner weekStrip />
</ViewFrame>
