<!-- @component The days and their hour lines behind a timeline's rows. -->
<script lang="ts">
	import { hourMarks } from '../../layout/time-scale.js';
	import type { Track } from '../../layout/track.js';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { track }: { track: Track } = $props();

	const context = getCalendarContext();
	const { days, scale } = $derived(track);
</script>

<div class="dt-track-days">
	{#each days as day, index (index)}
		<div class="dt-track-day" data-part="day" {...dayAttributes(day, context)}>
			{#each hourMarks(scale) as minute (minute)}
				<div
					class="dt-track-line"
					style:inset-inline-start="{(scale.offsetOf(minute) / scale.length) * 100}%"
				></div>
			{/each}
		</div>
	{/each}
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
	.dt-track-day + .dt-track-day::before {
		content: '';
		position: absolute;
		inset-block: 0;
		border-inline-start: 1px solid var(--_border-day);
	}
	.dt-track-day[data-today]:not(:only-child) {
		background: var(--_today-bg);
	}
	.dt-track-day[data-selected] {
		background: var(--_accent-dim);
	}
	.dt-track-day.dt-track-day[data-disabled] {
		background: var(--_surface);
	}
	.dt-track-line {
		position: absolute;
		inset-block: 0;
		border-inline-start: 1px solid var(--_border);
	}
</style>
