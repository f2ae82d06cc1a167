<!-- @component One day as a list; today as Done, Now and Up next. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { groupByProgress, progressOf } from '../../layout/progress.js';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import DayHeading from '../../ui/grid/DayHeading.svelte';
	import Empty from '../../ui/grid/Empty.svelte';
	import EventRows from '../../ui/events/EventRows.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import './agenda.css';

	let { day, events }: { day: Day; events: TimelineEvent[] } = $props();

	const context = getCalendarContext();
	const { display } = context.engine;
	const { labels, formats, zone, now } = $derived(display);
	const plan = $derived(groupByProgress(events, now));
	/** What takes up the day, whatever a search or the legend hides. */
	const busy = $derived(groupByProgress(context.engine.allowedEvents.filter(isOn), now));

	function isOn({ status }: TimelineEvent): boolean {
		return status !== 'cancelled';
	}

	const timeOf = (date: Date): string => formats.time(zone.minuteOf(+date));
</script>

{#snippet section(title: string, list: TimelineEvent[])}
	{#if list.length}
		<div class="dt-section-title">{title}</div>
		<EventRows events={list} {day} />
	{/if}
{/snippet}

<div class="dt-day-agenda" data-part="day" {...dayAttributes(day, context)}>
	<!-- The toolbar's title names the day, so only the app's own heading adds anything. -->
	{#if context.props.dayHeader}<DayHeading {day} />{/if}
	{#if !events.length}
		{#if context.engine.isEmpty}<Empty text={labels.nothingScheduled} />{/if}
	{:else if day !== display.today}
		<EventRows {events} {day} />
	{:else}
		<EventRows events={plan.allDay} {day} />
		{@render section(labels.done, plan.done)}
		<div class="dt-section-title dt-agenda-present" data-part="now">
			<span class="dt-now-word">{labels.now}</span> ·
			<bdi class="dt-phrase">{timeOf(new Date(now))}</bdi>
		</div>
		{#each plan.current.filter(isOn) as event (event.id)}
			{@const percent = progressOf(event, now)}
			<div class="dt-agenda-current" style={context.colors.styleOf(event)}>
				<EventRows events={[event]} {day} />
				<div class="dt-progress-line">
					<div
						class="dt-progress"
						role="progressbar"
						aria-valuenow={percent}
						aria-valuemin="0"
						aria-valuemax="100"
						aria-label={labels.percentComplete(percent)}
						style:--_percent="{percent}%"
					></div>
					{labels.untilTime(timeOf(event.end), labels)}
				</div>
			</div>
		{/each}
		<EventRows events={plan.current.filter((event) => !isOn(event))} {day} />
		{#if !busy.current.length}
			<div class="dt-free">
				{#if busy.next.length}
					{labels.freeUntil(timeOf(busy.next[0].start), labels)}
				{:else}
					{busy.done.length ? labels.allDoneForToday : labels.free}
				{/if}
			</div>
		{/if}
		{@render section(labels.upNext, plan.next)}
	{/if}
</div>
