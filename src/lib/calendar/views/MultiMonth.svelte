<!-- @component The months of a year with their events; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import Months from '../../views/month/Months.svelte';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';

	let given: ViewProps<T> = $props();
</script>

<ViewFrame view="multi-month" {given}><Months /></ViewFrame>
