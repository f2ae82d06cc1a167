<!-- @component One week of a month, laid out again only when its own events change. -->
<script lang="ts">
	import { DAY_MINUTES, isoWeek, type Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { memoizeList } from '../../layout/by-day.js';
	import { fitBars, layoutBars, type Bar } from '../../layout/lanes.js';
	import { evenScale } from '../../layout/time-scale.js';
	import { barBlock } from '../../ui/events/bar-block.js';
	import type { Block } from '../../ui/events/block.js';
	import { draftEvents, inLanesOf } from '../../ui/events/draft.js';
	import EventList from '../../ui/events/EventList.svelte';
	import SlotCursor from '../../ui/grid/SlotCursor.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import MonthDay from './MonthDay.svelte';
	import './month.css';

	interface Props {
		days: Day[];
		events: TimelineEvent[];
		/** The number of lines that fit under a date, including the line for "+N more". */
		lines: number;
		/** Shows titles without times. */
		compact: boolean;
		/** The number of empty columns before and after its days, in the multi-month view. */
		blank?: [before: number, after: number];
	}

	let { days, events, lines, compact, blank }: Props = $props();

	/** The shading is placed in fractions, so a day may have any width. */
	const DAY_SCALE = evenScale(0, DAY_MINUTES, 0.5);
	const context = getCalendarContext();
	const { display, features, limits, options } = context.engine;
	const Shading = $derived(features.getIfNeeded('shading')?.Shading);
	const barOptions = $derived({
		nextDayThreshold: limits.nextDayThreshold,
		keepsOrder: !!options.eventOrder
	});
	const memoize = memoizeList<TimelineEvent>();
	const own = $derived(memoize(events));
	const bars = $derived(layoutBars(own, days, display.zone, barOptions));
	// With `maxEventsPerDay`, the row grows to fit that many events and "+N more".
	const limited = $derived(context.appearance.maxEventsPerDay < Infinity);
	const room = $derived(limited ? context.appearance.maxEventsPerDay : lines);
	const { shown, hidden } = $derived(fitBars(bars, days.length, room, !limited));
	const moreLane = $derived(limited ? room : room - 1);
	const used = $derived(
		shown.reduce((most, { lane }) => Math.max(most, lane), hidden.some(Boolean) ? moreLane : 0) + 1
	);
	const drafts = $derived(
		inLanesOf(shown, layoutBars(draftEvents(context), days, display.zone, barOptions))
	);

	function blockOf(bar: Bar<TimelineEvent>): Block {
		const block = barBlock(bar, days.length, display);
		// On a phone, a chip is too narrow for resize handles.
		if (context.size.mobile && block.shape === 'dot') block.starts = block.ends = false;
		return block;
	}

	function placeCursor({ day }: { day: Day }): string | false {
		const column = days.indexOf(day) + 1;
		return column > 0 && `inset:0;grid-area:1/${column}/2/${column + 1}`;
	}
</script>

<div class={['dt-week', limited && 'dt-limited']} style:--_used={used} style:--_more={moreLane}>
	{#if context.props.showWeekNumbers}
		<div class="dt-week-number">
			{display.labels.weekNumber(isoWeek(days[(days.length - 1) >> 1]))}
		</div>
	{/if}
	{#if blank}<div style:flex={blank[0]}></div>{/if}
	<div class="dt-week-days" style:flex={blank && days.length} data-slots>
		{#if Shading}<Shading
				track={{ days, scale: DAY_SCALE, zone: display.zone, unit: 'day' }}
				sideways
			/>{/if}
		{#each days as day, index (index)}
			<MonthDay
				{day}
				{compact}
				hidden={hidden[index]}
				events={() =>
					bars.filter(({ from, to }) => from <= index && index < to).map(({ event }) => event)}
			/>
		{/each}
		<div class={['dt-week-bars', compact && 'dt-compact-bars']}>
			<EventList blocks={shown.map(blockOf)} />
			{#if drafts.length}<EventList blocks={drafts.map(blockOf)} draft />{/if}
		</div>
		<SlotCursor place={placeCursor} />
	</div>
	{#if blank}<div style:flex={blank[1]}></div>{/if}
</div>
