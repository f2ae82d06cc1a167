<!-- @component One day in a list of days; in an agenda, a past one is folded until it is asked for. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import Button from '../../ui/controls/Button.svelte';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import EventRows from '../../ui/events/EventRows.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import AgendaDate from './AgendaDate.svelte';
	import './agenda.css';

	interface Props {
		day: Day;
		events: TimelineEvent[];
		/** It stands in for a planner's column: never folded, and its heading opens the day. */
		planning?: boolean;
		onadd?: () => void;
		children?: Snippet;
	}

	let { day, events, planning, onadd, children }: Props = $props();

	const context = getCalendarContext();
	const { display, events: store, filters, view } = context.engine;
	const { labels, today, formats } = $derived(display);
	// In a period that is wholly past, folding would leave nothing to read, and in a search it would hide a match.
	const folds = $derived(
		!planning &&
			context.appearance.isPastDay(day) &&
			view.period.end > today &&
			events.length > 0 &&
			!filters.search.trim()
	);
	// The app's own heading may hold controls, which cannot stand in a button.
	const opens = $derived(
		planning &&
			!context.props.dayHeader &&
			context.props.views?.some(({ granularity }) => granularity === 'day')
	);
	const isDone = $derived(
		events.every((one) => one.status !== 'cancelled' && context.appearance.isPast(one))
	);
	let unfolded = $state(false);
</script>

<div class="dt-agenda-day" data-part="day" {...dayAttributes(day, context)}>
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
		{:else if !events.length && store.isLoaded}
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
