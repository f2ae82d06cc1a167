<!-- @component One day as a list; today as Done, Now and Up next. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { planDay, progressOf } from '../../layout/day-plan.js';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import DayHeading from '../../ui/grid/DayHeading.svelte';
	import Empty from '../../ui/grid/Empty.svelte';
	import EventRows from '../../ui/events/EventRows.svelte';
	import { getStage } from '../../ui/context/context.svelte.js';

	let { day, events }: { day: Day; events: TimelineEvent[] } = $props();

	const stage = getStage();
	const { display } = stage.engine;
	const { labels, formats, zone, now } = $derived(display);
	const plan = $derived(planDay(events, now));
	/** What takes up the day, whatever a search or the legend hides. */
	const busy = $derived(planDay(stage.engine.allowedEvents.filter(isOn), now));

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

<div class="dt-day-agenda" data-part="day" {...dayAttributes(day, stage)}>
	<!-- The toolbar's title names the day, so only the app's own heading adds anything. -->
	{#if stage.props.dayHeader}<DayHeading {day} />{/if}
	{#if !events.length}
		{#if stage.isEmpty}<Empty text={labels.nothingScheduled} />{/if}
	{:else if day !== display.today}
		<EventRows {events} {day} />
	{:else}
		<EventRows events={plan.allDay} {day} />
		{@render section(labels.done, plan.done)}
		<div class="dt-section-title dt-present" data-part="now">
			<span class="dt-now-word">{labels.now}</span> ·
			<bdi class="dt-phrase">{timeOf(new Date(now))}</bdi>
		</div>
		{#each plan.current.filter(isOn) as event (event.id)}
			{@const percent = progressOf(event, now)}
			<div class="dt-current" style={stage.paint(event)}>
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

<style>
	.dt-day-agenda {
		display: flex;
		flex: 1 0 auto;
		flex-direction: column;
		width: min(100%, 720px);
		margin-inline: auto;
		padding: 12px 12px 24px;
	}
	.dt-section-title {
		padding: 16px 8px 6px;
		color: var(--_text-3);
		font-size: 12px;
		font-weight: 600;
	}
	.dt-present {
		color: var(--_accent-text);
	}
	.dt-now-word {
		display: inline-block;
	}
	.dt-now-word::first-letter,
	.dt-free::first-letter {
		text-transform: uppercase;
	}
	.dt-current,
	.dt-free {
		margin-bottom: 6px;
		border: 1px solid var(--_border-day);
		border-radius: 10px;
		background: var(--_today-bg);
	}
	.dt-free {
		padding: 14px 16px;
		color: var(--_text-2);
	}
	.dt-progress-line {
		display: flex;
		align-items: center;
		gap: 10px;
		padding: 2px 12px 10px;
		color: var(--_text-2);
		font-size: 12px;
	}
	.dt-progress {
		flex: 1;
		height: 4px;
		border-radius: 2px;
		background: var(--_border-day);
	}
	.dt-progress::before {
		content: '';
		display: block;
		width: var(--_percent);
		border-top: 4px solid var(--_edge);
		border-radius: inherit;
	}
</style>
