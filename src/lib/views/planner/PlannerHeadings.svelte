<!-- @component The corner and the day headings above a planner. -->
<script lang="ts">
	import { isoWeek, type Day } from '../../core/day.js';
	import DayHeading from '../../ui/grid/DayHeading.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { days, stacked }: { days: Day[]; stacked: boolean } = $props();

	const context = getCalendarContext();
	const { display } = context.engine;
	const middle = $derived(days[Math.floor((days.length - 1) / 2)]);
</script>

<div class="dt-headings">
	<div class="dt-corner">
		{#if context.props.corner}
			{@render context.props.corner()}
		{:else if context.props.showWeekNumbers && days.length}
			{display.labels.weekNumber(isoWeek(middle))}
		{/if}
	</div>
	{#each days as day, index (index)}
		<div class="dt-heading"><DayHeading {day} {stacked} /></div>
	{/each}
</div>

<style>
	.dt-headings {
		display: flex;
		align-items: center;
	}
	.dt-corner {
		flex: none;
		width: var(--_gutter);
		padding-inline: 2px 7px;
		color: var(--_text-3);
		font-size: max(11px, 0.6875rem);
		text-align: end;
	}
	.dt-heading {
		flex: 1 1 0;
		min-width: 0;
		padding-block: 7px;
	}
</style>
