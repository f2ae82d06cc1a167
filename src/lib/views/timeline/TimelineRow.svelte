<!-- @component One row of a timeline: its shading, its events in lanes, the draft and the cursor. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import { groupOverflow } from '../../layout/overflow.js';
	import { layoutTrack, timeAt, trackLength, trackOffset, type Track } from '../../layout/track.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { titleOf } from '../../ui/events/event-text.js';
	import EventList from '../../ui/events/EventList.svelte';
	import MoreEvents from '../../ui/events/MoreEvents.svelte';
	import type { Slot } from '../../ui/grid/slot.js';
	import SlotCursor from '../../ui/grid/SlotCursor.svelte';
	import { trackBlock, trackOptions, type RowLayout } from './track-block.js';

	interface Props {
		track: Track;
		/** The maximum scroll offset in pixels. */
		maxScroll: number;
		layout: RowLayout;
		/** The events of the drag under way. */
		dragged: TimelineEvent[];
		/** Empty for "Unassigned". A resource's row gets its height from outside. */
		resourceId?: string;
	}

	let { track, maxScroll, layout, dragged, resourceId }: Props = $props();

	const MORE_WIDTH = 32;
	const context = getCalendarContext();
	const { display, features, limits } = context.engine;
	const shading = $derived(features.getIfNeeded('shading'));
	const length = $derived(trackLength(track));
	const options = $derived(trackOptions(context, track));
	const { bars, hidden, lanes } = $derived(layout);
	const blocks = $derived(bars.map((bar) => trackBlock(bar, track, maxScroll, display)));
	const drafts = $derived(
		layoutTrack(dragged, track, { ...options, maxLanes: Infinity }).bars.map((draft) => {
			// An event stays in its lane while it is dragged, and a new one takes the first that is free.
			let lane = bars.find((bar) => bar.event.id === draft.event.id)?.lane;
			if (lane === undefined) {
				const beside = bars.filter(({ start, end }) => start < draft.end && end > draft.start);
				const taken = new Set(beside.map((bar) => bar.lane));
				for (lane = 0; taken.has(lane);) lane++;
				if (resourceId !== undefined) lane = Math.min(lane, Math.max(lanes - 1, 0));
			}
			return trackBlock({ ...draft, lane }, track, maxScroll, display);
		})
	);

	function placeCursor({ day, minute, resourceId: id = '' }: Slot): string | undefined {
		if (id !== (resourceId ?? '')) return;
		const percent = (at: number): number => (trackOffset(track, day, at) / length) * 100;
		const [from, to] = minute === undefined ? [0, Infinity] : [minute, minute + limits.snap];
		return `inset-block:0;inset-inline:${percent(from)}% ${100 - percent(to)}%`;
	}
</script>

{#snippet content(event: TimelineEvent, note: string | undefined)}
	<span class="dt-bar-label">
		<bdi class="dt-bar-title">{titleOf(event, display)}</bdi>
		<bdi class="dt-bar-note">{note}</bdi>
	</span>
{/snippet}

<!-- One lane stays free, to leave a place to click. -->
<div
	class={['dt-track-row', !options.labelsTakeRoom && 'dt-loose-labels']}
	data-slots
	data-resource-id={resourceId}
	style:min-height={resourceId === undefined
		? `calc(var(--_lane) * ${lanes + 1} + 8px)`
		: undefined}
>
	{#if shading}<shading.Shading {track} {resourceId} sideways />{/if}
	<div class="dt-lanes">
		{#if shading}<shading.Buffers {track} items={bars} />{/if}
		<EventList {blocks} {content} />
	</div>
	{#each groupOverflow(hidden, MORE_WIDTH) as { from, events }, index (index)}
		{@const { day, minute } = timeAt(track, from)}
		<div
			class="dt-row-more"
			style:top="calc(var(--_lane) * {lanes} + 4px)"
			style:inset-inline-start="min({(from / length) * 100}%, 100% - {MORE_WIDTH}px)"
		>
			<MoreEvents
				{day}
				at={track.unit === 'hour' ? Math.round(minute) : undefined}
				events={() => events}
				name={display.labels.nMore(events.length)}
			>
				<bdi dir="ltr">+{display.formats.digits(events.length)}</bdi>
			</MoreEvents>
		</div>
	{/each}
	{#if drafts.length}<div class="dt-lanes"><EventList blocks={drafts} {content} draft /></div>{/if}
	<SlotCursor place={placeCursor} />
</div>

<style>
	.dt-track-row {
		/* The lanes fill from the top, and would cover the label of closed time there. */
		--_label-at: end;
		position: relative;
		display: flex;
		flex: 1 0 auto;
	}
	.dt-row-more > :global(.dt-button) {
		--_line: 20px;
	}
	.dt-row-more {
		position: absolute;
		z-index: 1;
		display: flex;
	}
	.dt-lanes {
		position: absolute;
		z-index: 1;
		inset: 0;
		contain: strict;
		pointer-events: none;
	}
	.dt-lanes > :global(.dt-event[data-shape]) {
		margin-inline: 0 1px;
	}
	.dt-lanes > :global(.dt-event:not([data-dragging])) {
		pointer-events: auto;
	}
	.dt-lanes > :global(.dt-event[data-fit='small']) {
		padding: 0;
		overflow: visible;
		contain: size layout style;
	}
	/* In Firefox, a hovered bar's label stops being sticky inside a box with `contain: strict`. */
	@supports (-moz-orient: inline) {
		.dt-lanes,
		.dt-lanes > :global(.dt-event[data-fit='line']) {
			contain: paint;
		}
	}
	.dt-bar-label {
		position: var(--_hold, sticky);
		inset-inline-start: calc(var(--_side) + 6px);
		display: grid;
		align-content: center;
		justify-items: start;
		min-width: 0;
	}
	:global([data-fit='small']) .dt-bar-label {
		position: absolute;
		inset-block: 0;
		inset-inline: var(--_after, auto) var(--_before, auto);
		width: var(--_label);
		padding-inline: 5px 3px;
		color: var(--_text);
	}
	/* A label that reserves no room covers free time, which must stay clickable. */
	.dt-loose-labels :global([data-fit='small'] .dt-bar-label) {
		pointer-events: none;
	}
	:global([data-fit='sliver']) .dt-bar-label {
		display: none;
	}
	:global([data-fit='small'][style*='--_before']) .dt-bar-label {
		justify-items: end;
		padding-inline: 0 8px;
	}
	:global([data-fit='small'][data-past]) .dt-bar-label {
		color: var(--_text-2);
	}
	:global([data-fit='small'][data-dragging]) .dt-bar-label {
		background: var(--_solid);
	}
	.dt-bar-title,
	.dt-bar-note {
		min-width: 0;
		max-width: 100%;
		overflow: hidden;
		font-size: max(11px, 0.6875rem);
		line-height: max(15px, 0.9375rem);
		text-overflow: ellipsis;
	}
	.dt-bar-title {
		font-size: max(12px, 0.75rem);
		font-weight: 600;
	}
	:global([data-fit='tight']) .dt-bar-title {
		font-size: max(11px, 0.6875rem);
		text-overflow: clip;
	}
	:global([data-status='cancelled']) .dt-bar-title {
		text-decoration: line-through;
	}
</style>
