<!-- @component The cells of a heatmap, with the names of its days and hours. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import type { BusyHour } from '../../layout/busy-hours.js';
	import { evenScale } from '../../layout/time-scale.js';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import DayHeading from '../../ui/grid/DayHeading.svelte';
	import MoreEvents from '../../ui/events/MoreEvents.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';

	interface Props {
		/** The minutes at which the cells of a day start. */
		marks: number[];
		hours: Map<Day, BusyHour<TimelineEvent>[]>;
		byDay: Map<Day, TimelineEvent[]>;
		/** The days are columns. */
		vertical: boolean;
		/** The element that holds just the cells. */
		grid: HTMLElement;
		children: Snippet;
	}

	let { marks, hours, byDay, vertical, grid = $bindable(), children }: Props = $props();

	const LABEL_WIDTH = 46;
	const context = getCalendarContext();
	const { engine, props: given, size } = context;
	const { display } = engine;
	const labelStep = $derived(
		vertical
			? 2
			: Math.ceil((LABEL_WIDTH * marks.length) / Math.max((size.width || 1000) - 110, 99))
	);
	const scale = $derived(evenScale(marks[0], marks[0] + marks.length * 60, 60));
	const thisHour = $derived(Math.floor(display.zone.minuteOf(display.now) / 60) * 60);

	/** A day's events that are in no cell, as they are all-day, cancelled or outside the visible hours. */
	function othersOn(day: Day): TimelineEvent[] {
		const held = new Set(marks.flatMap((minute) => hours.get(day)?.[minute / 60].events ?? []));
		return byDay.get(day)?.filter((event) => !held.has(event)) ?? [];
	}
	const Shading = $derived(context.engine.features.getIfNeeded('shading')?.Shading);
</script>

<div class={['dt-heat', vertical && 'dt-vertical']}>
	<div class="dt-heat-hours" aria-hidden="true">
		{#each marks as minute, index (minute)}
			{@const text = display.formats.time(minute, true)}
			<div class="dt-heat-hour">
				{#if index % labelStep === 0}
					{#if given.timeLabel}
						{@render given.timeLabel({ hour: minute / 60, text })}
					{:else}<bdi class="dt-phrase">{text}</bdi>{/if}
				{/if}
			</div>
		{/each}
	</div>
	<div class="dt-heat-names">
		{#each hours.keys() as day, index (index)}
			{@const others = othersOn(day)}
			<div class="dt-heat-name">
				<DayHeading {day} stacked={vertical} />
				{#if others.length}
					<MoreEvents {day} at="first" events={() => others}>
						<span class="dt-heat-more" role="img" aria-label={display.labels.nMore(others.length)}>
							+{display.formats.digits(others.length)}
						</span>
					</MoreEvents>
				{/if}
			</div>
		{/each}
	</div>
	<div class="dt-heat-days" data-slots bind:this={grid}>
		{#each hours as [day, own], index (index)}
			<div class="dt-heat-day" data-part="day" {...dayAttributes(day, context)}>
				{#each marks as minute (minute)}
					{@const { level, minutes } = own[minute / 60]}
					<div
						class="dt-heat-cell"
						data-level={level}
						data-skipped={minutes ? undefined : ''}
						data-part={day === display.today && minute === thisHour ? 'now' : undefined}
					></div>
				{/each}
				<Shading
					track={{ days: [day], scale, zone: display.zone, unit: 'hour' }}
					sideways={!vertical}
				/>
			</div>
		{/each}
		{@render children()}
	</div>
</div>

<style>
	.dt-heat {
		--_days: column;
		--_hours: row;
		display: grid;
		grid-template: '. hours' auto 'names days' 1fr / auto minmax(0, 1fr);
		gap: 4px 8px;
		padding: 12px 14px 2px;
	}
	.dt-vertical {
		--_days: row;
		--_hours: column;
		--_line: 28px;
		grid-template-areas: '. names' 'hours days';
		gap: 4px;
		padding: 0 8px 2px;
	}
	.dt-vertical > .dt-heat-names {
		position: sticky;
		z-index: 4;
		top: 0;
		padding-top: 6px;
		background: var(--_solid);
		/* The shadow hides the hour labels as they scroll under the corner. */
		box-shadow: calc(var(--_forward) * -100px) 0 var(--_solid);
	}
	.dt-heat-hours,
	.dt-heat-day {
		display: flex;
		flex-direction: var(--_hours);
	}
	.dt-heat-names,
	.dt-heat-days {
		display: flex;
		flex-direction: var(--_days);
	}
	.dt-heat-hour,
	.dt-heat-name,
	.dt-heat-day,
	.dt-heat-cell {
		flex: 1 1 0;
		min-width: 0;
	}
	.dt-heat-hours {
		grid-area: hours;
		color: var(--_text-3);
		font-size: max(11px, 0.6875rem);
		white-space: nowrap;
	}
	.dt-heat-hour {
		padding-inline: 2px;
	}
	.dt-vertical .dt-heat-hour {
		min-height: 24px;
		text-align: end;
	}
	.dt-heat-names {
		grid-area: names;
	}
	.dt-heat-name {
		display: flex;
		align-items: center;
		min-height: 28px;
	}
	.dt-vertical .dt-heat-name {
		flex-direction: column;
	}
	.dt-heat-days {
		position: relative;
		grid-area: days;
	}
	.dt-heat-day {
		position: relative;
	}
	.dt-heat-day[data-disabled] {
		opacity: 0.4;
	}
	/* The hatching lies over the cells, whose shades must stay true. */
	.dt-heat-day > :global(:is(.dt-closed.dt-closed.dt-closed, .dt-background)) {
		background: none;
		pointer-events: none;
	}
	.dt-heat-day > :global(.dt-closed.dt-closed.dt-closed[data-kind]) {
		background: repeating-linear-gradient(135deg, var(--_border-day) 0 1px, transparent 1px 7px);
	}
	/* The gap is a border, so that the pointer is always over a cell. */
	.dt-heat-cell {
		border: 1.5px solid transparent;
		border-radius: 6px;
		background: var(--_heat) padding-box;
		forced-color-adjust: none;
	}
	.dt-heat-cell:not([data-level='0']) {
		cursor: pointer;
	}
	.dt-heat-cell[data-skipped] {
		background: none;
	}
	.dt-heat-cell[data-part='now'] {
		border-color: var(--_accent-text);
		box-shadow: inset 0 0 0 1.5px var(--_solid);
	}
	@media (hover: hover) {
		.dt-heat-cell:hover {
			border-color: var(--_text-2);
		}
	}
</style>
