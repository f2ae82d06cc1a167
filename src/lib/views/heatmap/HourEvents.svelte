<!-- @component The events of a heatmap cell, in a tooltip or, after a click, in a popover. -->
<script lang="ts" module>
	/** How many events are named before "+N more". */
	export const LISTED = 4;
</script>

<script lang="ts">
	import { on } from 'svelte/events';
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import type { BusyHour } from '../../layout/busy-hours.js';
	import EventRows from '../../ui/events/EventRows.svelte';
	import Popover from '../../ui/controls/Popover.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { keepBeside } from '../../ui/controls/keep-beside.js';
	import { timesOf, titleOf } from '../../ui/events/event-text.js';

	interface Props {
		day: Day;
		minute: number;
		hour: BusyHour<TimelineEvent>;
		anchor: HTMLElement;
		open?: boolean;
		onclose: () => void;
	}

	let { day, minute, hour, anchor, open, onclose }: Props = $props();

	const { colors, engine } = getCalendarContext();
	const { display } = engine;
	const { formats, labels } = $derived(display);
	const label = $derived(`${formats.day(day, 'weekday')} ${formats.times(minute, minute + 60)}`);

	function follow(tip: HTMLElement): () => void {
		void hour;
		const stops = [
			// With no gap, the pointer can move from the cell onto the tooltip.
			keepBeside(tip, anchor, 0),
			// A tooltip that the pointer opened must close on Escape wherever the focus is.
			on(tip.ownerDocument, 'keydown', (key) => {
				if (key.key !== 'Escape') return;
				key.preventDefault();
				onclose();
			})
		];
		return () => stops.forEach((stop) => stop());
	}
</script>

{#snippet heading()}
	<div class="dt-hour-title">
		{label}<span class="dt-hour-note">{labels.busy} {formats.duration(hour.busy)}</span>
	</div>
{/snippet}

{#if open}
	<Popover {anchor} {label} {onclose}>
		<div class="dt-hour-list">
			{@render heading()}
			<EventRows events={hour.events} {day} tabbable />
		</div>
	</Popover>
{:else}
	<div class="dt-hour-tip" role="tooltip" popover="manual" {@attach follow}>
		{@render heading()}
		{#each hour.events.slice(0, LISTED) as event (event.id)}
			<div class="dt-hour-event" style={colors.styleOf(event)}>
				<bdi class="dt-hour-name">{titleOf(event, display)}</bdi>
				<span class="dt-hour-note">{timesOf(event, display)}</span>
			</div>
		{/each}
		{#if hour.events.length > LISTED}
			<div class="dt-hour-note">
				<bdi class="dt-phrase">{labels.nMore(hour.events.length - LISTED)}</bdi>
			</div>
		{/if}
	</div>
{/if}

<style>
	.dt-hour-tip {
		position: fixed;
		inset: 0 auto auto 0;
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 5px;
		width: max-content;
		max-width: min(280px, 100% - 16px);
		padding: 8px 10px;
		border: 1px solid var(--_border-day);
		border-radius: 8px;
		background: var(--_solid);
		box-shadow: 0 4px 14px #0002;
		font-size: max(12px, 0.75rem);
	}
	.dt-hour-list {
		width: 280px;
		max-width: 100%;
	}
	.dt-hour-title,
	.dt-hour-event {
		display: flex;
		align-items: baseline;
		justify-content: space-between;
		gap: 14px;
	}
	.dt-hour-title {
		font-weight: 600;
	}
	.dt-hour-list > .dt-hour-title {
		padding: 6px 8px;
	}
	.dt-hour-event {
		padding-inline-start: 6px;
		border-inline-start: 3px solid var(--_edge);
	}
	.dt-hour-name {
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	.dt-hour-note {
		flex: none;
		color: var(--_text-2);
		font-size: max(11px, 0.6875rem);
		font-weight: 400;
	}
</style>
