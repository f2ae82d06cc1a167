<!-- @component One day as a list. Today is split into Done, Now and Up next. -->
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
	const { colors, engine, props: given } = context;
	const { display } = engine;
	const { labels, formats, zone, now } = $derived(display);
	const isOn = ({ status }: TimelineEvent): boolean => status !== 'cancelled';
	const plan = $derived(groupByProgress(events, now));
	/** Free time also counts the events that a search or the legend hides. */
	const busy = $derived(groupByProgress(engine.allowedEvents.filter(isOn), now));
	const timeOf = (date: Date): string => formats.time(zone.minuteOf(+date));
</script>

{#snippet section(title: string, list: TimelineEvent[])}
	{#if list.length}
		<div class="dt-section-title">{title}</div>
		<EventRows events={list} {day} />
	{/if}
{/snippet}

{#snippet progress(event: TimelineEvent)}
	{@const percent = progressOf(event, now)}
	<div class="dt-progress-line" style={colors.styleOf(event)}>
		<div
			class="dt-progress"
			role="progressbar"
			aria-valuenow={percent}
			aria-label={labels.percentComplete(percent)}
			style:--_percent="{percent}%"
		></div>
		{labels.untilTime(timeOf(event.end), labels)}
	</div>
{/snippet}

<div class="dt-day-agenda" data-part="day" {...dayAttributes(day, context)}>
	<!-- The toolbar's title names the day, so only the app's own heading adds anything. -->
	{#if given.dayHeader}<DayHeading {day} />{/if}
	{#if !events.length}
		{#if engine.isEmpty}<Empty text={labels.nothingScheduled} />{/if}
	{:else if day !== display.today}
		<EventRows {events} {day} />
	{:else}
		<EventRows events={plan.allDay} {day} />
		{@render section(labels.done, plan.done)}
		<div class="dt-section-title dt-agenda-present" data-part="now">
			<span class="dt-now-word">{labels.now}</span> ·
			<bdi class="dt-phrase">{timeOf(new Date(now))}</bdi>
		</div>
		<div class="dt-agenda-current">
			<EventRows events={plan.current.filter(isOn)} {day} footer={progress} />
		</div>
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
