<!-- @component One day in a list of days; a past one is folded until it is asked for. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import Button from '../../primitives/Button.svelte';
	import { dayAttributes } from '../../primitives/day-attributes.js';
	import DayHeading from '../../primitives/DayHeading.svelte';
	import EventRows from '../../primitives/EventRows.svelte';
	import Icon from '../../primitives/Icon.svelte';
	import { getStage } from '../../stage/stage.svelte.js';

	let { day, events }: { day: Day; events: TimelineEvent[] } = $props();

	const stage = getStage();
	const { display, events: store, view } = stage.engine;
	const { labels, today } = $derived(display);
	// In a period that is wholly past, folding would leave nothing to read.
	const folds = $derived(stage.isPastDay(day) && view.period.end > today && events.length > 0);
	const nearName = $derived(
		stage.props.showDates === false ? undefined : [labels.today, labels.tomorrow][day - today]
	);
	let unfolded = $state(false);
</script>

<div class="dt-agenda-day" data-part="day" {...dayAttributes(day, stage)}>
	<div class="dt-agenda-date">
		<DayHeading {day} />
		{#if nearName}<span class="dt-near-name">{nearName}</span>{/if}
	</div>
	<div class="dt-agenda-events">
		{#if folds}
			<div class="dt-fold">
				<Button
					data-stop={day}
					tabindex={-1}
					aria-expanded={unfolded}
					onclick={() => (unfolded = !unfolded)}
				>
					{labels.nCompleted(events.length)}<Icon name={unfolded ? 'up' : 'down'} size={12} />
				</Button>
			</div>
		{/if}
		{#if !folds || unfolded}
			<EventRows {events} {day} />
			{#if !events.length && store.loader.answered}<div class="dt-no-events">
					{labels.noEvents}
				</div>{/if}
		{/if}
	</div>
</div>

<style>
	.dt-agenda-day {
		display: flex;
		flex-wrap: wrap;
		align-items: start;
		padding: 6px max(12px, 50% - 400px);
		border-bottom: 1px solid var(--_border);
	}
	.dt-agenda-day[data-today] {
		background: var(--_today-bg);
	}
	.dt-agenda-day[data-disabled] {
		background: var(--_surface);
	}
	.dt-agenda-date {
		display: flex;
		align-items: center;
		gap: 8px;
		min-width: 150px;
		padding: 3px 8px;
	}
	.dt-near-name {
		color: var(--_text-2);
		font-size: 12px;
	}
	.dt-agenda-events {
		flex: 1 1 150px;
		min-width: 0;
	}
	.dt-agenda-events:has(> :global([data-event-id])) {
		flex-basis: 320px;
	}
	.dt-fold,
	.dt-no-events {
		color: var(--_text-3);
		font-size: 12px;
	}
	.dt-no-events {
		padding: 7px 10px;
	}
</style>
