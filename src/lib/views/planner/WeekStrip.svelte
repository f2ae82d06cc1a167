<!-- @component The week above a phone's day view, with a button for each day. -->
<script lang="ts">
	import { dayToDate, eachDay, startOfWeek, weekday, type Day } from '../../core/day.js';
	import { fractionAcross, fractionDown, itemAtFraction, type Point } from '../../ui/grid/slot.js';
	import Button from '../../ui/controls/Button.svelte';
	import DayHeading from '../../ui/grid/DayHeading.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';

	const { display, drag, view } = getCalendarContext().engine;
	let strip: HTMLElement;
	const days = $derived.by(() => {
		const start = startOfWeek(view.period.start, view.shape.firstWeekday);
		return eachDay({ start, end: start + 7 }).filter(
			(day) => !view.shape.hidden.includes(weekday(day))
		);
	});
	/** The day under the pointer. It resets when a drag starts or ends. */
	let aim = $derived.by((): Day | undefined => void drag.mode);

	/** Returns the day at a point on the strip, and highlights it for the current drag. */
	export function highlightDayAt(point: Point): Day | undefined {
		const down = fractionDown(strip, point);
		const day = itemAtFraction(days, fractionAcross(strip, point, display.dir));
		return (aim = down >= 0 && down < 1 ? day : undefined);
	}
</script>

<!-- The keyboard reaches these days with Left and Right in the grid, which stays the one tab stop. -->
<div class="dt-week-strip" bind:this={strip}>
	{#each days as day, index (index)}
		<Button
			look="bare"
			tabindex={-1}
			title={display.formats.day(day, 'spoken')}
			aria-pressed={day === view.period.start}
			data-aim={day === aim ? '' : undefined}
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
	.dt-week-strip > :global(.dt-button.dt-button[data-aim]) {
		outline: 2px solid var(--_accent-text);
	}
</style>
