<!-- @component One day in a list of days; in an agenda, a past one is folded until it is asked for. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import Button from '../../ui/controls/Button.svelte';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import EventRows from '../../ui/events/EventRows.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import { getStage } from '../../ui/context/context.svelte.js';
	import AgendaDate from './AgendaDate.svelte';

	interface Props {
		day: Day;
		events: TimelineEvent[];
		/** It stands in for a planner's column: never folded, and its heading opens the day. */
		planning?: boolean;
		onadd?: () => void;
		children?: Snippet;
	}

	let { day, events, planning, onadd, children }: Props = $props();

	const stage = getStage();
	const { display, events: store, filters, view } = stage.engine;
	const { labels, today, formats } = $derived(display);
	// In a period that is wholly past, folding would leave nothing to read, and in a search it would hide a match.
	const folds = $derived(
		!planning &&
			stage.isPastDay(day) &&
			view.period.end > today &&
			events.length > 0 &&
			!filters.search.trim()
	);
	// The app's own heading may hold controls, which cannot stand in a button.
	const opens = $derived(
		planning &&
			!stage.props.dayHeader &&
			stage.props.views?.some(({ granularity }) => granularity === 'day')
	);
	const isDone = $derived(events.every((one) => one.status !== 'cancelled' && stage.isPast(one)));
	let unfolded = $state(false);
</script>

<div class="dt-agenda-day" data-part="day" {...dayAttributes(day, stage)}>
	<div class={['dt-agenda-head', !events.length && 'dt-vacant']}>
		<AgendaDate {day} {opens} />
		{#if folds}
			<div class="dt-day-note">
				<Button
					data-stop={day}
					tabindex={-1}
					aria-expanded={unfolded}
					onclick={() => (unfolded = !unfolded)}
				>
					<bdi class="dt-phrase">
						{labels[isDone ? 'nCompleted' : 'nEvents'](events.length)}
					</bdi><Icon name={unfolded ? 'up' : 'down'} size={12} />
				</Button>
			</div>
		{:else if !events.length && store.loader.answered}
			<div class="dt-day-note dt-no-events">{labels.noEvents}</div>
		{/if}
		{#if onadd}
			<div class="dt-add">
				<Button
					look="icon"
					data-stop={day}
					tabindex={-1}
					aria-label="{labels.newEvent}, {formats.day(day, 'spoken')}"
					onclick={onadd}
				>
					<span class="dt-plus"><Icon name="close" size={14} /></span>
				</Button>
			</div>
		{/if}
	</div>
	{#if events.length && (!folds || unfolded)}
		<div class={['dt-agenda-events', folds && 'dt-unfolded']}>
			<div class="dt-day-slots" data-slots={planning ? '' : undefined}>
				<EventRows {events} {day} />
			</div>
		</div>
	{/if}
	{@render children?.()}
</div>

<style>
	.dt-agenda-day {
		position: relative;
		display: grid;
		flex: none;
		grid-template-columns: minmax(0, 1fr);
		padding-inline: 6px;
		border-bottom: 1px solid var(--_border);
	}
	.dt-agenda-day[data-today] {
		background: var(--_today-bg);
	}
	.dt-agenda-day[data-disabled] {
		background: var(--_surface);
	}
	.dt-agenda-head {
		display: grid;
		grid-area: 1 / 1;
		grid-template-columns: minmax(0, 1fr) auto;
		align-items: center;
		align-self: start;
		padding-block: 2px;
	}
	.dt-vacant,
	.dt-agenda-head:has(> .dt-day-note) {
		grid-template-columns: minmax(min(140px, 45%), auto) minmax(0, 1fr);
		justify-content: start;
	}
	.dt-day-note,
	.dt-add {
		grid-area: 1 / 2;
	}
	.dt-day-note {
		color: var(--_text-3);
		font-size: 12px;
	}
	.dt-no-events {
		padding-inline: 10px;
	}
	/* On an empty day it lies over the note, so that a tap anywhere beside the date adds. */
	.dt-add {
		position: relative;
		display: grid;
	}
	.dt-add > :global(.dt-button.dt-button.dt-button) {
		background: none;
	}
	.dt-plus {
		margin-inline: auto 15px;
		rotate: 45deg;
	}
	.dt-agenda-events {
		padding-bottom: 6px;
	}
	/* With no box of its own, only its events can be pressed, and no gap between them creates. */
	.dt-day-slots {
		display: contents;
	}

	@container dt-agenda (width >= 520px) {
		.dt-agenda-day {
			padding: 4px max(12px, 50% - 400px);
		}
		.dt-agenda-events {
			grid-area: 2 / 1;
			margin-inline-start: 140px;
			padding-block: 2px;
		}
		.dt-agenda-events:not(.dt-unfolded) {
			grid-row: 1;
		}
	}
	/* Firefox moves a grid's row whole to the next sheet. */
	@media print {
		@supports (-moz-orient: inline) {
			.dt-agenda-day {
				display: block;
			}
		}
	}
</style>
