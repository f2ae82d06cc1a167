<!-- @component One week in the style of a month; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import Month from '../../views/month/Month.svelte';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';

	let given: ViewProps<T> = $props();
</script>

<ViewFrame view="week-row" {given}><Month /></ViewFrame>
