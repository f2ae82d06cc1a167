<!-- @component One day's column in a planner, with its events and the current-time line. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { memoizeList } from '../../layout/by-day.js';
	import { layoutDay } from '../../layout/day-boxes.js';
	import type { TimeScale } from '../../layout/time-scale.js';
	import { groupOverflow } from '../../layout/overflow.js';
	import type { Track } from '../../layout/track.js';
	import { nowOnAxis } from '../../ui/grid/now-on-axis.js';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import EventList from '../../ui/events/EventList.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import MoreEvents from '../../ui/events/MoreEvents.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { boxBlock, paperBlock } from './box-block.js';

	interface Props {
		day: Day;
		events: TimelineEvent[];
		scale: TimeScale;
		/** In pixels, roughly. */
		width: number;
		/** The maximum scroll offset in pixels. A box that starts below it never scrolls under the header. */
		maxScroll?: number;
		/** An empty string for the column of unassigned events. */
		resourceId?: string;
	}

	let { day, events, scale, width, maxScroll = Infinity, resourceId }: Props = $props();

	const TALL_BOX = 160;
	const context = getCalendarContext();
	const { display, features } = context.engine;
	/** The height of an "earlier" or "later" button. It shows only its count if it covers an event's title. */
	const marker = $derived(context.size.mobile ? 36 : 20);
	const memoize = memoizeList<TimelineEvent>();
	const own = $derived(memoize(events));
	const { boxes, hidden, earlier, later } = $derived(
		layoutDay(own, day, display.zone, scale, context.appearance.maxEventStack)
	);
	const overflows = $derived(
		groupOverflow(
			hidden.map(({ event, top, bottom }) => ({ event, from: top, to: bottom })),
			marker
		)
	);
	const shading = $derived(features.getIfNeeded('shading'));
	const track: Track = $derived({ days: [day], scale, zone: display.zone, unit: 'hour' });
	const blocks = $derived(
		boxes.map((box) => {
			const block = boxBlock(box, scale.length, width, display, context.size.textScale);
			// Sticky text needs its own compositor layer, which is costly, especially in virtualized
			// columns.
			if (box.top > maxScroll || (resourceId !== undefined && box.bottom - box.top < TALL_BOX))
				block.sticks = false;
			return context.size.printing ? paperBlock(block, display) : block;
		})
	);
	const now = $derived(nowOnAxis(context.engine));
</script>

{#snippet outside(list: TimelineEvent[], at: 'first' | 'last')}
	{@const isFirst = at === 'first'}
	{@const phrase = display.labels[isFirst ? 'nEarlier' : 'nLater'](list.length)}
	{@const covers = boxes.some(({ top }) => (isFirst ? top : scale.length - top - 20) < marker)}
	<div class={['dt-outside', isFirst ? 'dt-earlier' : 'dt-later']}>
		<MoreEvents {day} {at} events={() => list} name={phrase}>
			<Icon name={isFirst ? 'up' : 'down'} size={11} /><bdi class="dt-phrase">
				{covers ? display.formats.digits(list.length) : phrase}
			</bdi>
		</MoreEvents>
	</div>
{/snippet}

<div
	class="dt-column"
	data-part="day"
	data-resource-id={resourceId}
	{...dayAttributes(day, context)}
>
	{#if shading}<shading.Shading {track} {resourceId} />{/if}
	<div class={['dt-boxes', hidden.length && 'dt-overflows']}>
		{#if shading}<shading.Buffers {track} items={boxes} />{/if}
		<EventList {blocks} />
	</div>
	{#each overflows as { from, events: list }, index (index)}
		<div class="dt-outside" style:top="{(from / scale.length) * 100}%">
			<MoreEvents
				{day}
				at={Math.round(scale.minuteAt(from))}
				events={() => list}
				name={`${display.labels.nMore(list.length)}, ${display.formats.time(scale.minuteAt(from))}`}
			>
				<bdi dir="ltr">+{display.formats.digits(list.length)}</bdi>
			</MoreEvents>
		</div>
	{/each}
	{#if earlier.length}{@render outside(earlier, 'first')}{/if}
	{#if later.length}{@render outside(later, 'last')}{/if}
	{#if now.day === day && now.isInHours}
		<div
			class="dt-now"
			data-part="now"
			style:top="{(scale.offsetOf(now.minute) / scale.length) * 100}%"
		></div>
	{/if}
</div>

<style>
	.dt-column {
		position: relative;
		border-inline-start: 1px solid var(--_border-day);
	}
	.dt-column[data-today] {
		background: var(--_today-bg);
	}
	.dt-column[data-selected] {
		background: var(--_accent-dim);
	}
	/* The gap at the end leaves a place to click beside a wide event. */
	.dt-boxes {
		position: absolute;
		z-index: 1;
		inset-block: 0;
		inset-inline: 1px min(8px, 5%);
		contain: strict;
		pointer-events: none;
	}
	.dt-overflows {
		inset-inline-end: 32px;
	}
	/* In Firefox, a title that is added to a box with `contain: strict` never becomes sticky. */
	@supports (-moz-orient: inline) {
		.dt-boxes,
		.dt-boxes > :global(.dt-event[data-shape]) {
			contain: paint;
		}
	}
	.dt-boxes > :global(*) {
		pointer-events: auto;
	}
	.dt-outside {
		--_line: 16px;
		position: absolute;
		z-index: 2;
		inset-inline-end: 2px;
		display: flex;
		max-width: calc(100% - 4px);
		border: 1px solid var(--_border-day);
		border-radius: 5px;
		background: var(--_solid);
	}
	:global([data-mobile]) .dt-outside {
		--_line: 32px;
	}
	.dt-earlier {
		top: 2px;
	}
	.dt-later {
		bottom: 2px;
	}
	.dt-now {
		position: absolute;
		z-index: 2;
		inset-inline: 0;
		margin-top: -1px;
		border-top: 2px solid var(--_accent-text);
		pointer-events: none;
	}
	@media print {
		.dt-now {
			display: none;
		}
	}
	.dt-now::before {
		content: '';
		position: absolute;
		top: -5px;
		inset-inline-start: -4px;
		border: 4px solid var(--_accent-text);
		border-radius: 50%;
		box-shadow: 0 0 0 3px var(--_glow);
	}
</style>
