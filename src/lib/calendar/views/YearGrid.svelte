<!-- @component The months of a year, shaded by load; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';
	import Year from '../../views/year/Year.svelte';

	let given: ViewProps<T> = $props();
</script>

<ViewFrame view="year" {given}><Year /></ViewFrame>
