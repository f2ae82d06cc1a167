<!-- @component A month with bars across its days; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';
	import Month from '../../views/month/Month.svelte';

	let given: ViewProps<T> = $props();
</script>

<ViewFrame view="month" {given}><Month /></ViewFrame>
