<!-- @component The months, and the days or weeks, above a timeline that shows no hours. -->
<script lang="ts">
	import { isoWeek } from '../../core/day.js';
	import type { Track } from '../../layout/track.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import DayHeading from '../../ui/grid/DayHeading.svelte';
	import { runsOf } from './runs.js';

	let { track }: { track: Track } = $props();

	/** The pixels that a column needs for a date, and for a weekday beside it. */
	const [DATE_WIDTH, INLINE_WIDTH] = [15, 80];
	const { engine, props: given } = getCalendarContext();
	const { display, view } = engine;
	const { days, scale, unit } = $derived(track);
	const months = $derived(runsOf(days, 'month', view.shape));
</script>

<div class="dt-dates">
	{#if months.length > 1}
		<div class="dt-dates-line">
			{#each months as { first, count }, index (index)}
				<div class="dt-dates-month" style:width="{(count / days.length) * 100}%">
					<span class="dt-dates-name">{display.formats.day(first, 'month')}</span>
				</div>
			{/each}
		</div>
	{/if}
	<div class="dt-dates-line">
		{#if unit === 'day'}
			{#each days as day, index (index)}
				<div class="dt-dates-day"><DayHeading {day} stacked={scale.length < INLINE_WIDTH} /></div>
			{/each}
		{:else}
			{#each runsOf(days, 'week', view.shape) as { first, count }, index (index)}
				<div class="dt-dates-week" style:width="{(count / days.length) * 100}%" aria-hidden="true">
					{#if count * scale.length >= DATE_WIDTH}
						{given.showWeekNumbers
							? display.formats.digits(isoWeek(first + (count >> 1)))
							: display.formats.dateNumber(first)}
					{/if}
				</div>
			{/each}
		{/if}
	</div>
</div>

<style>
	.dt-dates,
	.dt-dates-day {
		flex: 1 1 0;
		min-width: 0;
	}
	.dt-dates-line {
		display: flex;
	}
	.dt-dates-month {
		overflow: clip;
		border-inline-start: 1px solid var(--_border-day);
		font-size: max(12px, 0.75rem);
		font-weight: 600;
	}
	.dt-dates-name {
		position: sticky;
		inset-inline-start: var(--_side);
		display: block;
		width: max-content;
		padding: 5px 8px 2px;
	}
	.dt-dates-day {
		padding-block: 4px;
		overflow: clip;
	}
	.dt-dates-week {
		padding-block: 3px;
		overflow: clip;
		border-inline-start: 1px solid var(--_border);
		color: var(--_text-3);
		font-size: max(11px, 0.6875rem);
		text-align: center;
	}
</style>
