<!-- @component A week's hours shaded by busy time; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';
	import Heatmap from '../../views/heatmap/Heatmap.svelte';

	let given: ViewProps<T> = $props();
</script>

<ViewFrame view="week-heatmap" {given}><Heatmap /></ViewFrame>
