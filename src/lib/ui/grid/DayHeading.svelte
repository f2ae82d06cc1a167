<!-- @component A day's name and date, or the app's `dayHeader` in their place. -->
<script lang="ts">
	import { dayToDate, type Day } from '../../core/day.js';
	import { getCalendarContext } from '../context/context.js';

	interface Props {
		day: Day;
		/** Puts the date under the name. */
		stacked?: boolean;
	}

	let { day, stacked }: Props = $props();

	const context = getCalendarContext();
	const { display, limits } = context.engine;
	const isToday = $derived(day === display.today);
	const dayName = $derived(display.formats.day(day, 'weekday'));
</script>

<div
	class={[
		'dt-day-heading',
		stacked && 'dt-stacked',
		isToday && 'dt-today',
		(context.appearance.isPastDay(day) || limits.disabledDays.has(day)) && 'dt-dim'
	]}
	aria-current={isToday ? 'date' : undefined}
>
	{#if context.props.dayHeader}
		{@render context.props.dayHeader({ date: dayToDate(day), isToday, dayName })}
	{:else}
		<span class="dt-day-name">
			{stacked && dayName.length > 4 ? display.formats.day(day, 'weekdayNarrow') : dayName}
		</span>
		{#if context.props.showDates !== false}
			<span class="dt-day-number">{display.formats.dateNumber(day)}</span>
		{/if}
	{/if}
</div>

<style>
	.dt-day-heading {
		display: flex;
		align-items: center;
		justify-content: center;
		gap: 4px;
		min-width: 0;
	}
	.dt-stacked {
		flex-direction: column;
		gap: 1px;
	}
	.dt-day-name {
		min-width: 0;
		max-width: 100%;
		overflow-x: clip;
		color: var(--_text-2);
		font-size: max(12px, 0.75rem);
		font-weight: 500;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	.dt-day-number {
		flex: none;
		min-width: 26px;
		padding-inline: 3px;
		border-radius: 13px;
		font-size: max(14px, 0.875rem);
		font-weight: 600;
		line-height: max(26px, 1.625rem);
		text-align: center;
	}
	.dt-dim > span {
		color: var(--_text-3);
	}
	.dt-today > .dt-day-name {
		color: var(--_accent-text);
	}
	.dt-today > .dt-day-number {
		background: var(--_accent);
		color: var(--_btn-text);

		@media (forced-colors: active) {
			outline: 2px solid Highlight;
		}
	}
</style>
