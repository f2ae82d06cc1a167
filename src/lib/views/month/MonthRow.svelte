<!-- @component One week of a month, laid out again only when its own events change. -->
<script lang="ts">
	import { isoWeek, type Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { keepSameList } from '../../layout/by-day.js';
	import { fitBars, layoutBars, type Bar } from '../../layout/lanes.js';
	import { barBlock } from '../../ui/events/bar-block.js';
	import type { Block } from '../../ui/events/block.js';
	import { draftEvents, inLanesOf } from '../../ui/events/draft.js';
	import EventList from '../../ui/events/EventList.svelte';
	import SlotCursor from '../../ui/grid/SlotCursor.svelte';
	import { getStage } from '../../ui/context/context.svelte.js';
	import MonthDay from './MonthDay.svelte';

	interface Props {
		days: Day[];
		events: TimelineEvent[];
		/** How many fit under a date, that of "+N more" included. */
		lines: number;
		/** Shows titles without times. */
		compact: boolean;
	}

	let { days, events, lines, compact }: Props = $props();

	const stage = getStage();
	const { display } = stage.engine;
	const keep = keepSameList<TimelineEvent>();
	const own = $derived(keep(events));
	const bars = $derived(layoutBars(own, days, display.zone));
	// A limit is the app's word: the row grows to hold that many events, and "+N more" below them.
	const limited = $derived(stage.maxEventsPerDay < Infinity);
	const room = $derived(limited ? stage.maxEventsPerDay : lines);
	const { shown, hidden } = $derived(fitBars(bars, days.length, room, !limited));
	const moreLane = $derived(limited ? room : room - 1);
	const used = $derived(
		shown.reduce((most, { lane }) => Math.max(most, lane), hidden.some(Boolean) ? moreLane : 0) + 1
	);
	const drafts = $derived(inLanesOf(shown, layoutBars(draftEvents(stage), days, display.zone)));

	function blockOf(bar: Bar<TimelineEvent>): Block {
		const block = barBlock(bar, days.length, display);
		// A chip is no wider than a thumb, so on a phone all of it moves the event and no edge resizes.
		if (stage.mobile && block.shape === 'dot') block.starts = block.ends = false;
		return block;
	}

	function placeCursor({ day }: { day: Day }): string | false {
		const column = days.indexOf(day) + 1;
		return column > 0 && `inset:0;grid-area:1/${column}/2/${column + 1}`;
	}
</script>

<div class={['dt-week', limited && 'dt-limited']} style:--_used={used} style:--_more={moreLane}>
	{#if stage.props.showWeekNumbers}
		<div class="dt-week-number">
			{display.labels.weekNumber(isoWeek(days[(days.length - 1) >> 1]))}
		</div>
	{/if}
	<div class="dt-week-days" data-slots>
		{#each days as day, index (index)}
			<MonthDay
				{day}
				{compact}
				hidden={hidden[index]}
				events={() =>
					bars.filter(({ from, to }) => from <= index && index < to).map(({ event }) => event)}
			/>
		{/each}
		<div class={['dt-week-bars', compact && 'dt-compact']}>
			<EventList blocks={shown.map(blockOf)} />
			{#if drafts.length}<EventList blocks={drafts.map(blockOf)} draft />{/if}
		</div>
		<SlotCursor place={placeCursor} />
	</div>
</div>

<style>
	/* The height is for a calendar that has none; in any other, the rows share what there is. */
	.dt-week {
		--_needed: calc(var(--_heading) + var(--_lane) * var(--_used) + 2px);
		display: flex;
		flex: auto;
		height: calc(var(--_heading) + var(--_lane) * 4 + 4px);
		min-height: calc(var(--_heading) + var(--_lane));
		border-top: 1px solid var(--_border-day);

		@media print {
			height: 84px;
			min-height: var(--_needed);
			break-inside: avoid;
		}
	}
	.dt-limited {
		min-height: var(--_needed);
	}
	.dt-week-number {
		flex: none;
		width: var(--_gutter);
		padding-top: 8px;
		border-inline-end: 1px solid var(--_border);
		color: var(--_text-3);
		font-size: 10px;
		line-height: 12px;
		text-align: center;
	}
	.dt-week-days {
		position: relative;
		display: grid;
		flex: 1;
		grid: minmax(0, 1fr) / auto-flow minmax(0, 1fr);
	}
	.dt-week-bars {
		position: absolute;
		inset: var(--_heading) 0 auto;
	}
	.dt-compact > :global(.dt-event[data-shape]) {
		gap: 0;
		padding-inline: 3px 0;
		background: var(--_fill);
		color: var(--_ink);
		font-size: 11px;
	}
	.dt-compact > :global(.dt-event[data-shape='dot']:not([data-status='tentative'])) {
		border-inline-start: 2px solid var(--_edge);
	}
	:global([data-mobile]) .dt-compact > :global(.dt-event[data-shape]) {
		margin-inline: 1px;
		padding-inline-start: 2px;
		font-size: 10px;
	}
	.dt-compact :global(.dt-event-note) {
		display: none;
	}
	/* An ellipsis would take two of the few letters that fit. */
	:global([data-mobile]) .dt-compact :global(.dt-event-title) {
		text-overflow: clip;
	}
</style>
