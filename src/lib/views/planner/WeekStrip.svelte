<!-- @component The days of the week around a phone's day, each a button that goes there. -->
<script lang="ts">
	import { dayToDate, eachDay, startOfWeek, weekday } from '../../core/day.js';
	import Button from '../../primitives/Button.svelte';
	import DayHeading from '../../primitives/DayHeading.svelte';
	import { getStage } from '../../stage/stage.svelte.js';

	const { display, view } = getStage().engine;
	const days = $derived.by(() => {
		const start = startOfWeek(view.period.start, view.shape.firstWeekday);
		return eachDay({ start, end: start + 7 }).filter(
			(day) => !view.shape.hidden.includes(weekday(day))
		);
	});
</script>

<!-- The keyboard reaches these days with Left and Right in the grid, which stays the one tab stop. -->
<div class="dt-week-strip">
	{#each days as day, index (index)}
		<Button
			look="bare"
			tabindex={-1}
			title={display.formats.day(day, 'spoken')}
			aria-pressed={day === view.period.start}
			onclick={() => view.goTo(dayToDate(day))}
		>
			<DayHeading {day} stacked />
		</Button>
	{/each}
</div>

<style>
	.dt-week-strip {
		display: grid;
		grid-auto-columns: minmax(0, 1fr);
		grid-auto-flow: column;
		padding: 4px;
	}
	.dt-week-strip > :global(.dt-button.dt-button.dt-button) {
		min-height: 52px;
	}
	.dt-week-strip > :global(.dt-button.dt-button.dt-button[aria-pressed='true']) {
		background: var(--_accent-dim);

		@media (forced-colors: active) {
			border: 2px solid Highlight;
		}
	}
</style>
