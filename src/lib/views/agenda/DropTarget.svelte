<!-- @component Outlines the day that an event is dragged over. It takes no space, so the list does not shift. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import { daysOf } from '../../core/span.js';
	import { draftEvents } from '../../ui/events/draft.js';
	import EventRows from '../../ui/events/EventRows.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { day }: { day: Day } = $props();

	const context = getCalendarContext();
	const { display, drag } = context.engine;
	const drafts = $derived(draftEvents(context).slice(0, 1));
	const covered = $derived(drafts[0] && daysOf(drafts[0], display.zone));
</script>

{#if covered && day >= covered.start && day < covered.end}
	<div class={['dt-drop-target', !drag.valid && 'dt-refused']}>
		<div class="dt-drop-draft"><EventRows events={drafts} {day} draft /></div>
	</div>
{/if}

<style>
	.dt-drop-target {
		position: absolute;
		z-index: 2;
		inset: 0;
		padding-inline: 70px 6px;
		border-radius: 8px;
		outline: 2px solid var(--_accent);
		outline-offset: -2px;
		pointer-events: none;
	}
	.dt-refused {
		outline: 2px dashed var(--_danger);
	}
	.dt-drop-draft {
		position: sticky;
		top: 0;
	}
</style>
