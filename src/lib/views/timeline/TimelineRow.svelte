<!-- @component One row of a timeline: its closed hours, its events in lanes, the draft and the cursor. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import type { Slot } from '../../ui/grid/slot.js';
	import { layoutTrack, trackLength, trackOffset, type Track } from '../../layout/track.js';
	import ClosedHours from '../../ui/grid/ClosedHours.svelte';
	import EventList from '../../ui/events/EventList.svelte';
	import SlotCursor from '../../ui/grid/SlotCursor.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { titleOf } from '../../ui/events/event-text.js';
	import { labelRoom, trackBlock } from './track-block.js';

	interface Props {
		track: Track;
		/** The most pixels by which the track can be scrolled. */
		reach: number;
		events: TimelineEvent[];
		/** The events of the drag under way. */
		dragged: TimelineEvent[];
		/** Empty for the unassigned; a resource's row has a set height. */
		resourceId?: string;
	}

	let { track, reach, events, dragged, resourceId }: Props = $props();

	const context = getCalendarContext();
	const { display, limits } = context.engine;
	const length = $derived(trackLength(track));
	const room = $derived(labelRoom(context));
	const { bars, lanes } = $derived(layoutTrack(events, track, room));
	const blocks = $derived(bars.map((bar) => trackBlock(bar, length, reach, display)));
	const drafts = $derived.by(() => {
		return layoutTrack(dragged, track, room).bars.map((draft) => {
			// An event stays in its lane while it is held, and a new one takes the first that is free.
			let lane = bars.find((bar) => bar.event.id === draft.event.id)?.lane;
			if (lane === undefined) {
				const beside = bars.filter(({ from, to }) => from < draft.to && to > draft.from);
				const taken = new Set(beside.map((bar) => bar.lane));
				for (lane = 0; taken.has(lane);) lane++;
				if (resourceId !== undefined) lane = Math.min(lane, Math.max(lanes - 1, 0));
			}
			return trackBlock({ ...draft, lane }, length, reach, display);
		});
	});

	function placeCursor({ day, minute = 0, resourceId: id = '' }: Slot): string | undefined {
		if (id !== (resourceId ?? '')) return;
		const percent = (at: number): number => (trackOffset(track, day, at) / length) * 100;
		return `inset-block:0;inset-inline:${percent(minute)}% ${100 - percent(minute + limits.snap)}%`;
	}
</script>

{#snippet content(event: TimelineEvent, note: string = '')}
	<span class="dt-bar-label">
		<bdi class="dt-bar-title">{titleOf(event, display)}</bdi>
		<bdi class="dt-bar-note">{note}</bdi>
	</span>
{/snippet}

<!-- One lane stays free, to leave a place to click. -->
<div
	class="dt-track-row"
	data-slots
	data-resource-id={resourceId}
	style:min-height={resourceId === undefined
		? `calc(var(--_lane) * ${lanes + 1} + 8px)`
		: undefined}
>
	{#each track.days as day, index (index)}
		<div class="dt-row-day"><ClosedHours {day} scale={track.scale} {resourceId} sideways /></div>
	{/each}
	<div class="dt-lanes"><EventList {blocks} {content} /></div>
	{#if drafts.length}<div class="dt-lanes"><EventList blocks={drafts} {content} draft /></div>{/if}
	<SlotCursor place={placeCursor} />
</div>

<style>
	.dt-track-row {
		position: relative;
		display: flex;
		flex: 1 0 auto;
	}
	.dt-row-day {
		position: relative;
		flex: 1 1 0;
	}
	/* The lanes fill from the top, and would cover a label there. */
	.dt-row-day > :global([data-part='blocked']) {
		align-content: end;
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
	/* Firefox lays a strict box out apart from its scroller, and then a hovered bar's label stops sticking. */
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
	:global([data-status='cancelled']) .dt-bar-title {
		text-decoration: line-through;
	}
</style>
