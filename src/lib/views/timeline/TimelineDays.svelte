<!-- @component The days and the grid lines behind a timeline's rows. -->
<script lang="ts">
	import { gridLines } from '../../layout/time-scale.js';
	import type { Track } from '../../layout/track.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import { runsOf } from './runs.js';

	let { track }: { track: Track } = $props();

	const context = getCalendarContext();
	const { days, scale, unit } = $derived(track);
	const { major, minor } = $derived(
		unit === 'hour' ? gridLines(scale, context.appearance.slotDuration) : { major: [], minor: [] }
	);
</script>

{#snippet lines(minutes: number[], isMinor: boolean)}
	{#each minutes as minute (minute)}
		<div
			class={['dt-track-line', isMinor && 'dt-minor']}
			style:inset-inline-start="{(scale.offsetOf(minute) / scale.length) * 100}%"
		></div>
	{/each}
{/snippet}

<div class={['dt-track-days', unit !== 'hour' && 'dt-fine']}>
	{#if unit === 'week'}
		{#each runsOf(days, 'week', context.engine.view.shape) as { count }, index (index)}
			<div class="dt-track-day" style:flex-grow={count}></div>
		{/each}
	{:else}
		{#each days as day, index (index)}
			<div class="dt-track-day" data-part="day" {...dayAttributes(day, context)}>
				{@render lines(major, false)}{@render lines(minor, true)}
			</div>
		{/each}
	{/if}
</div>

<style>
	.dt-track-days {
		position: absolute;
		inset: 0;
		display: flex;
	}
	.dt-track-day {
		position: relative;
		flex: 1 1 0;
	}
	/* The lines lie over closed time, whose shades are opaque. */
	.dt-track-line,
	.dt-track-day + .dt-track-day::before {
		position: absolute;
		z-index: 1;
		inset-block: 0;
		border-inline-start: 1px solid var(--_border);
		pointer-events: none;
	}
	.dt-track-day + .dt-track-day::before {
		content: '';
	}
	.dt-track-days:not(.dt-fine) > .dt-track-day::before {
		border-color: var(--_border-day);
	}
	.dt-minor {
		border-inline-start-style: dotted;
	}
	.dt-track-day[data-today]:not(:only-child) {
		background: var(--_today-bg);
	}
	.dt-track-day[data-selected] {
		background: var(--_accent-dim);
	}
</style>
