<!-- @component A day with time running sideways; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';
	import Timeline from '../../views/timeline/Timeline.svelte';

	let given: ViewProps<T> = $props();
</script>

<ViewFrame view="day-timeline" {given}><Timeline /></ViewFrame>
