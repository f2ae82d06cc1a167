<!-- @component The bars of all-day and long events above a planner's grid. -->
<script lang="ts">
	import { flushSync } from 'svelte';
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { isLong } from '../../core/span.js';
	import type { Slot } from '../../ui/grid/slot.js';
	import { memoizeList } from '../../layout/by-day.js';
	import { fitBars, layoutBars, type Bar } from '../../layout/lanes.js';
	import { barBlock } from '../../ui/events/bar-block.js';
	import Button from '../../ui/controls/Button.svelte';
	import { draftEvents, inLanesOf } from '../../ui/events/draft.js';
	import EventList from '../../ui/events/EventList.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import SlotCursor from '../../ui/grid/SlotCursor.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import type { ResourceGrid } from './resources/resource-grid.svelte.js';

	interface Props {
		days: Day[];
		events: TimelineEvent[];
		/** Returns the CSS that positions a slot's column. */
		placeSlot: (slot: Slot) => string | undefined;
		grid?: ResourceGrid;
		/** The height in pixels that the strip shares with the scrolling hours. */
		height: number;
	}

	let { days, events, placeSlot, grid, height }: Props = $props();

	const FOLDED_LANES = 3;
	const context = getCalendarContext();
	const { display, options } = context.engine;
	const memoize = memoizeList<TimelineEvent>();
	const own = $derived(memoize(events));
	let unfolded = $state(false);
	let strip: HTMLElement;

	const barsOf = (some: TimelineEvent[] = [], over: Day[] = days): Bar<TimelineEvent>[] =>
		layoutBars(some, over, display.zone, { keepsOrder: !!options.eventOrder });
	const sorted = $derived(grid?.tree.sorter()(own));
	// The bars of all resources count, so that the strip keeps its height during horizontal
	// scrolling.
	const bars = $derived(
		sorted ? [...sorted.values()].flatMap((some) => barsOf(some)) : barsOf(own)
	);
	const lanes = $derived(bars.reduce((most, { lane }) => Math.max(most, lane + 1), 1));
	// When collapsed, the strip takes at most about a third of a short planner.
	const folded = $derived(
		Math.min(Math.max(Math.floor(height / (context.size.mobile ? 105 : 66)) - 1, 0), FOLDED_LANES)
	);
	// One extra lane is shown, as it takes no more room than "+N more" would.
	const overflows = $derived(lanes > folded + 1);
	const room = $derived(overflows && !unfolded ? folded : lanes);

	// The pressed button is removed, so the opposite button takes the focus.
	function toggle(): void {
		flushSync(() => (unfolded = !unfolded));
		strip.querySelector<HTMLElement>('.dt-button[aria-expanded]')?.focus({ preventScroll: true });
	}
</script>

{#snippet run(days: Day[], bars: Bar<TimelineEvent>[], dragged: TimelineEvent[])}
	{@const { shown, hidden } = fitBars(bars, days.length, room, false)}
	{@const drafts = inLanesOf(shown, barsOf(dragged.filter(isLong), days))}
	{#each days as day, index (index)}
		<div class="dt-strip-day">
			{#if hidden[index]}
				<Button
					look="small"
					data-part="more"
					data-stop={day}
					tabindex={-1}
					aria-expanded="false"
					onclick={toggle}
				>
					<bdi class="dt-phrase">{display.labels.nMore(hidden[index])}</bdi>
				</Button>
			{/if}
		</div>
	{/each}
	<div class="dt-strip-bars">
		<EventList blocks={shown.map((bar) => barBlock(bar, days.length, display))} />
		{#if drafts.length}<EventList
				blocks={drafts.map((bar) => barBlock(bar, days.length, display))}
				draft
			/>{/if}
	</div>
{/snippet}

<div class={['dt-strip', grid && 'dt-split']} tabindex="-1" bind:this={strip}>
	<div class="dt-strip-label">
		{#if overflows && unfolded}
			<Button
				look="small"
				aria-label={display.labels.showLess}
				aria-expanded="true"
				data-stop={days[0]}
				tabindex={-1}
				onclick={toggle}
			>
				<Icon name="up" size={12} />
			</Button>
		{:else}
			{display.labels.allDay}
		{/if}
	</div>
	<div
		class="dt-strip-days"
		data-slots={grid ? undefined : ''}
		style:--_lanes={room < lanes ? room + 1 : room}
	>
		{#if grid}
			{#each grid.built as column (column.key)}
				{@const id = column.resource?.id}
				{@const over = [column.day]}
				{#if !column.group}
					<div
						class="dt-strip-column"
						style={grid.place(column)}
						data-slots
						data-resource-id={id ?? ''}
					>
						{@render run(over, barsOf(sorted?.get(id), over), grid.drafts.get(id) ?? [])}
					</div>
				{/if}
			{/each}
		{:else}{@render run(days, bars, draftEvents(context))}{/if}
		<SlotCursor
			place={(slot) => {
				const across = slot.allDay && placeSlot(slot);
				return across && `inset-block:0;${across}`;
			}}
		/>
	</div>
</div>

<style>
	.dt-strip {
		display: flex;
		align-items: start;
		max-height: calc(var(--_lane) * 9);
		overflow: hidden auto;
		border-top: 1px solid var(--_border);
		outline: 0;
		scrollbar-width: none;
	}
	:global([data-mobile]) .dt-strip {
		--_line: 32px;
		--_lane: 35px;
		max-height: 190px;
	}
	.dt-strip-label {
		display: flex;
		flex: none;
		align-items: center;
		justify-content: end;
		width: var(--_gutter);
		min-height: calc(var(--_lane) + 4px);
		padding-inline: 0 4px;
		color: var(--_text-3);
		font-size: max(11px, 0.6875rem);
		line-height: max(11px, 0.6875rem);
		text-align: end;
		overflow-wrap: anywhere;
		hyphens: auto;
	}
	.dt-strip-days {
		position: relative;
		display: flex;
		flex: 1;
		height: calc(var(--_lane) * var(--_lanes) + 4px);
	}
	.dt-strip-day {
		display: flex;
		flex: 1 1 0;
		align-items: end;
		min-width: 0;
		padding: 2px;
		border-inline-start: 1px solid var(--_border-day);
	}
	.dt-strip-bars {
		position: absolute;
		inset: 3px 0 auto;
	}
	.dt-strip-column {
		position: absolute;
		display: flex;
		height: calc(var(--_lane) * var(--_lanes) + 4px);
	}
	/* The label can stick to the planner's side only if nothing between them scrolls. */
	.dt-split {
		overflow: visible;
	}
	.dt-split > .dt-strip-days {
		max-height: inherit;
		overflow: hidden auto;
		scrollbar-width: none;
	}
</style>
