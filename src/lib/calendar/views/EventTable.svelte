<!-- @component A month's events as a table that sorts; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';
	import Table from '../../views/table/Table.svelte';

	let given: ViewProps<T> = $props();
</script>

<ViewFrame view="table" {given}><Table /></ViewFrame>
