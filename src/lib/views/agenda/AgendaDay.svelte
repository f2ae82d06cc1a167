<!-- @component One day of an agenda, or of the planner's list on a phone. -->
<script lang="ts">
	import { fillsDay } from '../../availability/hours.js';
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import Button from '../../ui/controls/Button.svelte';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import EventRows from '../../ui/events/EventRows.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import AgendaDate from './AgendaDate.svelte';
	import DropTarget from './DropTarget.svelte';

	interface Props {
		day: Day;
		events: TimelineEvent[];
		/** Whether the events are hidden behind a button until `unfolded`. */
		folds: boolean;
		unfolded: boolean | undefined;
		/** Adds an event on a day. Only the planner's list has this. */
		onadd?: (day: Day) => void;
	}

	let { day, events, folds, unfolded = $bindable(), onadd }: Props = $props();

	const context = getCalendarContext();
	const { appearance, engine, props: given } = context;
	const { display, drag, limits, permissions } = engine;
	const { labels, formats } = $derived(display);
	// The app's own heading may hold controls, which are not allowed inside a button.
	const opens = $derived(
		onadd && !given.dayHeader && given.views?.some(({ granularity }) => granularity === 'day')
	);
	const canAdd = $derived(
		permissions.canCreate &&
			!limits.disabledDays.has(day) &&
			!fillsDay(limits.schedule?.blockedOn(day) ?? [])
	);
	const isDone = $derived(
		events.every((one) => one.status !== 'cancelled' && appearance.isPast(one))
	);
</script>

<div class="dt-agenda-day" data-part="day" {...dayAttributes(day, context)}>
	<div class={['dt-agenda-head', !events.length && 'dt-vacant']}>
		<AgendaDate {day} {opens} />
		{#if folds}
			<div class="dt-day-note">
				<Button
					data-stop={day}
					tabindex={-1}
					aria-expanded={!!unfolded}
					onclick={() => (unfolded = !unfolded)}
				>
					<bdi class="dt-phrase">
						{labels[isDone ? 'nCompleted' : 'nEvents'](events.length)}
					</bdi><Icon name={unfolded ? 'up' : 'down'} size={12} />
				</Button>
			</div>
		{:else if !events.length && engine.events.isLoaded}
			<div class="dt-day-note dt-no-events">{labels.noEvents}</div>
		{/if}
		{#if onadd && canAdd}
			<div class="dt-add">
				<Button
					look="icon"
					data-stop={day}
					tabindex={-1}
					aria-label="{labels.newEvent}, {formats.day(day, 'spoken')}"
					onclick={() => onadd(day)}
				>
					<span class="dt-plus"><Icon name="close" size={14} /></span>
				</Button>
			</div>
		{/if}
	</div>
	{#if events.length && (!folds || unfolded)}
		<div class={['dt-agenda-events', folds && 'dt-unfolded']} data-slots={onadd ? '' : undefined}>
			<EventRows {events} {day} />
		</div>
	{/if}
	{#if onadd && drag.mode === 'move'}<DropTarget {day} />{/if}
</div>
