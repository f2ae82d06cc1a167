<!-- @component One small month of a year. -->
<script lang="ts">
	import type { Day, DayRange } from '../../core/day.js';
	import type { Shade } from '../../layout/load-shades.js';
	import { weekRows } from '../../layout/weeks.js';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import SlotCursor from '../../ui/grid/SlotCursor.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { month, shadeOf }: { month: DayRange; shadeOf: (day: Day) => Shade | undefined } = $props();

	const context = getCalendarContext();
	const { display, view } = context.engine;
	const rows = $derived(weekRows(month, view.shape));
	const isInMonth = (day: Day): boolean => day >= month.start && day < month.end;

	function placeCursor({ day }: { day: Day }): string | undefined {
		if (!isInMonth(day)) return;
		const row = rows.findIndex((days) => days.includes(day));
		return `inset:-1px;grid-area:${row + 2}/${rows[row]?.indexOf(day) + 1}/span 1/span 1`;
	}
</script>

<div class="dt-year-month">
	<div class={['dt-month-name', isInMonth(display.today) && 'dt-current']}>
		{display.formats.day(month.start, 'month')}
	</div>
	<div class="dt-year-days" style:--_days={rows[0].length}>
		{#each rows[0] as day, index (index)}
			<span class="dt-initial" aria-hidden="true">{display.formats.day(day, 'weekdayNarrow')}</span>
		{/each}
		{#each rows.flat() as day, index (index)}
			{#if isInMonth(day)}
				<span
					class="dt-year-day"
					data-part="day"
					data-slots
					data-load={shadeOf(day)}
					aria-current={day === display.today ? 'date' : undefined}
					{...dayAttributes(day, context)}
				>
					{display.formats.dateNumber(day)}
				</span>
			{:else}
				<span class="dt-year-gap"></span>
			{/if}
		{/each}
		<SlotCursor place={placeCursor} />
	</div>
</div>

<style>
	.dt-year-month {
		display: flex;
		flex-direction: column;
		break-inside: avoid;
	}
	.dt-month-name {
		padding: 2px 6px;
		font-weight: 600;
	}
	.dt-current {
		color: var(--_accent-text);
	}
	.dt-year-days {
		position: relative;
		display: grid;
		flex: 1;
		grid: 20px repeat(6, minmax(21px, 1fr)) / repeat(var(--_days), minmax(0, 1fr));
		font-size: max(11px, 0.6875rem);
	}
	:global([data-mobile]) .dt-year-days {
		grid-template-rows: 20px repeat(6, minmax(26px, 1fr));
	}
	.dt-initial {
		place-self: center;
		color: var(--_text-3);
		font-size: max(10px, 0.625rem);
	}
	/* The gap is a border, so that a click between two days still lands on one. */
	.dt-year-day {
		display: grid;
		place-content: center;
		border: 1px solid transparent;
		border-radius: 6px;
		background: var(--_shade, none) padding-box;
		color: var(--_text-2);
		cursor: pointer;

		@media (hover: hover) {
			&:hover {
				border-color: var(--_text-3);
			}
		}
	}
	/* Black or white by the shade's luminance: one of them reaches 4.5:1 on any colour. */
	.dt-year-day[data-load] {
		--_on: clamp(0, (0.179 - 0.2126 * r - 0.7152 * g - 0.0722 * b) * 9999, 1);
		color: color(from var(--_shade) srgb-linear var(--_on) var(--_on) var(--_on) / 1);

		@media (forced-colors: active) {
			forced-color-adjust: none;
		}
	}
	.dt-year-day[data-load='low'] {
		--_shade: var(--_hm-low);
	}
	.dt-year-day[data-load='mid'] {
		--_shade: var(--_hm-mid);
	}
	.dt-year-day[data-load='high'] {
		--_shade: var(--_hm-high);
	}
	.dt-year-day[data-load='max'] {
		--_shade: var(--_hm-max);
	}
	.dt-year-day[data-disabled] {
		text-decoration: line-through;
	}
	.dt-year-day[data-selected] {
		border-color: var(--_text);
	}
	.dt-year-day[data-today] {
		outline: 2px solid var(--_text);
		outline-offset: -2px;
		font-weight: 700;
	}
</style>
