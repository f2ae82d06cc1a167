<!-- @component A year with a column for each week; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import Timeline from '../../views/timeline/Timeline.svelte';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';

	let given: ViewProps<T> = $props();
</script>

<ViewFrame view="year-timeline" {given}><Timeline /></ViewFrame>
