<!-- @component A day or a week as a list; in a calendar, or alone with `events`. -->
<script lang="ts" generics="T = EventData">
	import type { EventData } from '../../core/event.js';
	import type { ViewProps } from './view-props.js';
	import ViewFrame from './ViewFrame.svelte';
	import AgendaList from '../../views/agenda/AgendaList.svelte';

	let { mode = 'day', ...given }: ViewProps<T> & { mode?: 'day' | 'week' } = $props();
</script>

<ViewFrame view="{mode}-agenda" {given}><AgendaList /></ViewFrame>
